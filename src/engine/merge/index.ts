export { reviewMerge } from './findings.js';
export { tryMerge, type TrialMerge } from './trial.js';
