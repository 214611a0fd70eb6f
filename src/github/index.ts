export { clientClass, type Repository } from './api/client.js';
export type { Log } from './api/log.js';
export { annotationsOf, type Annotation } from './publish/annotations.js';
export { COMMENT_MODES } from './publish/comment.js';
export { conclusionOf, markdownOf, reasonOf, titleOf, urlPath } from './publish/verdict.js';
export type { Presentation, Verdict } from './publish/verdict.js';
export { targetOf } from './read/target.js';
export { reviewAndPublish } from './review.js';
export type { ReviewOptions, ReviewResult } from './review.js';
