import type { TextFile } from '../../model/index.js';
import { lineOf, textBetween } from '../locate.js';
import { childrenOf, type YamlMap, type YamlNode } from './nodes.js';

/** The whole lines on which a mapping is written. */
export function sourceOf(map: YamlMap, file: TextFile): string {
  const { line, column } = map.at;
  let last = lastStartIn(map);
  const isInBraces = lineOf(file, line)[column - 1] === '{';
  // The last value may be a text that runs on over lines that are indented further.
  for (let next = last + 1; !isInBraces && next <= file.lines.length; next++) {
    const indent = lineOf(file, next).search(/\S/);
    if (indent >= column) last = next;
    else if (indent !== -1) break;
  }
  return textBetween(file, line, last);
}

/** The line on which the last value in a node starts. */
function lastStartIn(node: YamlNode): number {
  return childrenOf(node).reduce((last, child) => Math.max(last, lastStartIn(child)), node.at.line);
}
