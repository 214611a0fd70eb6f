export * from './check.js';
export * from './keys.js';
export * from './missing.js';
export * from './misspellings.js';
export * from './shape.js';
export * from './truncations.js';
export * from './values.js';
