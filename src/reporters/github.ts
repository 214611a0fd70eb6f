import type { Outcome } from '../model/index.js';
import { annotationsOf, type Annotation } from './annotations.js';
import { oneLine } from './inert.js';
import { renderText } from './text.js';

/**
 * A workflow command for each finding, which marks its line, and then the text report, since a step
 * shows only ten marks of each level. Paths must be relative to the repository's root.
 */
export function renderGitHub(outcome: Outcome, options: { colour: boolean }): string {
  const commands = annotationsOf(outcome.findings).map(toCommand);
  return [...commands, renderText(outcome, options)].join('\n');
}

function toCommand({ severity, path, line, endLine, columns, title, message }: Annotation): string {
  const properties = {
    title,
    file: path,
    line,
    endLine,
    ...(columns && { col: columns[0], endColumn: columns[1] }),
  };
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${oneLine(String(value)).replace(/[%:,]/g, encodeURIComponent)}`,
  );
  return `::${severity} ${pairs.join(',')}::${message.replaceAll('%', '%25')}`;
}
