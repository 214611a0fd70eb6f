export * from './hidden.js';
export * from './ids.js';
export * from './line.js';
export * from './list.js';
export * from './numbering.js';
export * from './summaries.js';
export * from './task.js';
