export { FORMATS, formatNamed, loadCatalogue, ruleNamed, rulesCovering } from './catalogue.js';
export type { CataloguedRule } from './catalogue.js';
export { check } from './check.js';
export { CONFIG_PATH } from './config/config.js';
export * from './list.js';
export * from './next-id.js';
export * from './options.js';
export { review } from './review.js';
export { starterFor } from './starter.js';
