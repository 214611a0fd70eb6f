export {
  FORMATS,
  formatNamed,
  loadCatalogue,
  ruleNamed,
  rulesCovering,
} from './config/catalogue.js';
export type { CataloguedRule } from './config/catalogue.js';
export { coAuthorsIn, commitAccount } from './people/accounts.js';
export { check } from './check.js';
export { CONFIG_PATH, CONFIG_PATHS } from './config/config.js';
export { matching } from './config/globs.js';
export { requireValidConfig } from './config/require-valid.js';
export * from './options.js';
export { review } from './review.js';
export { starterFor, type NeededPreset } from './starter.js';
export * from './tasks/list.js';
export type { ListedTask } from './tasks/listed.js';
export * from './tasks/next-id.js';
export * from './tasks/status.js';
export type { UnreadFile } from './tasks/unread.js';
