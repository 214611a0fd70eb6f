export * from './document.js';
export { fenceTest } from './fences.js';
export { readMarkdown } from './read.js';
