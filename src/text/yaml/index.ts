export * from './front-matter.js';
export * from './nodes.js';
export * from './read.js';
