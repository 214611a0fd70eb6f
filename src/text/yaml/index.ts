export * from './extent.js';
export * from './nodes.js';
export * from './read.js';
export { singleQuoted } from './quoting.js';
