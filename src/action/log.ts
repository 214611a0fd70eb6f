import * as core from '@actions/core';
import type { Log } from '../github/index.js';
import { SEVERITIES, type Finding } from '../model/index.js';
import { annotationsOf, type Annotation } from '../reporters/annotations.js';
import { oneLine } from '../reporters/index.js';
import { count } from '../text/wording.js';

/** GitHub shows ten annotations of each level for a step. One error is kept for the verdict. */
const MOST_ANNOTATIONS = { error: 9, warning: 10, notice: 10 };
const MOST_LINES = 1000;

/** The runner takes a line that starts with `::` for a command, so every line gets a prefix. */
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

/**
 * Prints the findings in the job's log. GitHub may attach our check run to an older workflow run,
 * where nobody sees it, so blocking findings are always printed as errors of the job too.
 * @param markLines Also annotates their lines, for when the check run could not.
 */
export function showFindings(
  findings: readonly Finding[],
  markLines: boolean,
  docsUrl?: string,
): void {
  const isMarked = (finding: Finding): boolean => markLines && !finding.inBase;
  const unmarked = findings.filter((finding) => !isMarked(finding));
  const errors = unmarked.filter(({ blocking }) => blocking).slice(0, MOST_ANNOTATIONS.error);
  for (const finding of errors) {
    core.error(oneLine(`${placeOf(finding)}: ${finding.message}`), { title: finding.rule });
  }
  list(
    annotationsOf(
      unmarked.filter((finding) => !errors.includes(finding)),
      docsUrl,
    ),
  );
  const room = { ...MOST_ANNOTATIONS, error: MOST_ANNOTATIONS.error - errors.length };
  mark(annotationsOf(findings.filter(isMarked), docsUrl), room);
}

/**
 * A finding's place for the log. It avoids `path:line:column`, which another step's problem matcher
 * could turn into an annotation.
 */
function placeOf({ path, line }: Pick<Finding, 'path' | 'line'>): string {
  return `${path}, line ${line}`;
}

function list(annotations: readonly Annotation[]): void {
  for (const each of annotations.slice(0, MOST_LINES)) {
    log.info(`${each.severity} in ${placeOf(each)}: ${each.message} [${each.title}]`);
  }
  const rest = annotations.length - MOST_LINES;
  if (rest > 0) log.info(`And ${rest} more.`);
}

/** Marks lines by workflow commands, which need no token. */
function mark(annotations: readonly Annotation[], room: typeof MOST_ANNOTATIONS): void {
  const shown = SEVERITIES.flatMap((level) =>
    annotations.filter(({ severity }) => severity === level).slice(0, room[level]),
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
