import * as core from '@actions/core';
import { annotationsOf, type Annotation, type Log } from '../github/index.js';
import { SEVERITIES, type Finding } from '../model/index.js';
import { oneLine } from '../reporters/index.js';
import { count } from '../text/wording.js';

/** A step shows ten annotations of each level, and the verdict takes one of the errors. */
const MOST_ANNOTATIONS = { error: 9, warning: 10, notice: 10 };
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

/**
 * Shows the findings in the job. GitHub may file our check run under an older run, out of sight, so
 * what blocks is always an error of the job itself.
 * @param markLines Puts annotations on their lines. Not wanted where the check run has done so.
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

/** Problem matchers of earlier steps would turn the usual `path:line:column` into annotations. */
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
