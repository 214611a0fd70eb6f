export * from './criteria.js';
export * from './read.js';
export * from './task-file.js';
