import * as core from '@actions/core';
import type { Annotation, Log } from '../github/index.js';
import { SEVERITIES } from '../model/index.js';
import { oneLine } from '../reporters/index.js';
import { count } from '../text/wording.js';

/** A step shows ten annotations of each level, and the verdict takes one of the errors. */
const ROOM = { error: 9, warning: 10, notice: 10 };
const MOST_LINES = 1000;

/** The runner obeys a line that starts with `::`, so all that we print starts with our own words. */
export const log: Log = {
  info(message) {
    core.info(`tasklint: ${oneLine(message)}`);
  },
  warn(message) {
    core.warning(oneLine(message));
  },
};

export function fail(message: string): void {
  core.setFailed(oneLine(message));
}

/** For whoever follows a failed job to its log. These lines mark nothing. */
export function listFindings(annotations: readonly Annotation[]): void {
  // Problem matchers of earlier steps would turn the usual `path:line:column` into annotations.
  for (const { severity, path, line, message, title } of annotations.slice(0, MOST_LINES)) {
    log.info(`${severity} in ${path}, line ${line}: ${message} [${title}]`);
  }
  const rest = annotations.length - MOST_LINES;
  if (rest > 0) log.info(`And ${rest} more.`);
}

/** Marks lines by workflow commands, which need no token. */
export function annotate(annotations: readonly Annotation[]): void {
  const shown = SEVERITIES.flatMap((level) =>
    annotations.filter(({ severity }) => severity === level).slice(0, ROOM[level]),
  );
  for (const { severity, path, line, endLine, columns, title, message } of shown) {
    const [startColumn, endColumn] = columns ?? [];
    const place = { file: oneLine(path), startLine: line, endLine, startColumn, endColumn };
    core[severity](oneLine(message), { ...place, title });
  }
  const rest = annotations.length - shown.length;
  if (rest > 0)
    log.info(`${count(rest, 'more problem')} could not be marked. See the job summary.`);
}
