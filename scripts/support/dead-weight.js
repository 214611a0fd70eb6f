import { transformSync } from '@swc/core';
import { parse, tokTypes } from 'acorn';

/** The bundler puts each module in a function in an object. Its source did not indent for those. */
const WRAPPER_LEVELS = 2;

/** Drops comments and declarations that nothing uses. Names and statements stay as written. */
export function withoutDeadWeight(source) {
  const compress = { defaults: false, unused: true };
  const minify = { compress, mangle: false, format: { comments: false } };
  const { code } = transformSync(source, { jsc: { target: 'es2023', minify }, swcrc: false });
  return indentWithTabs(code);
}

/** Four spaces a level would be a quarter of the bundle. Those inside templates are text. */
function indentWithTabs(code) {
  const templates = [];
  const onToken = ({ type, start, end }) => {
    if (type === tokTypes.template || type === tokTypes.invalidTemplate)
      templates.push({ start, end });
  };
  parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken });
  let next = 0;
  return code.replace(/^(?: {4})+/gm, (indent, offset) => {
    while (templates[next]?.end <= offset) next++;
    return templates[next]?.start <= offset
      ? indent
      : '\t'.repeat(Math.max(0, indent.length / 4 - WRAPPER_LEVELS));
  });
}
