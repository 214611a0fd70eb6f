export type * from './document.js';
export { readMarkdown } from './read.js';
