export * from './line.js';
export * from './list.js';
