export { headline } from './headline.js';
export { codeBlock, codeSpan, markdownText, oneLine, printableJson } from './inert.js';
export * from './markdown/index.js';
export * from './report.js';
export * from './rules.js';
export { renderSarif, sarifOverflow } from './sarif.js';
export { renderText } from './text.js';
