import type { Finding, Outcome } from '../model/index.js';
import { count } from '../text/wording.js';
import { oneLine, printablePath } from './inert.js';
import { joinBlocks, painter, widthOf, type Paint } from './terminal.js';
import { signOf, tallies, verdictWords } from './verdict.js';

const EXCERPT_LENGTH = 120;

const SIGNS = {
  failure: ['error', '✖'],
  success: ['success', '✔'],
  unchecked: ['notice', '○'],
} as const;

/** What a review adds to the report. */
interface TextBrief {
  /** The blocks of lines that follow the findings. */
  readonly blocks: readonly (readonly string[])[];
  /** How many rows it has under "Look at". */
  readonly concerns: number;
}

const NO_BRIEF: TextBrief = { blocks: [], concerns: 0 };

/**
 * The findings, notes and verdict for a terminal. This is the whole report of a check, which
 * therefore need not load the code that describes a change.
 */
export function renderFindings(outcome: Outcome, { colour = false }, brief = NO_BRIEF): string {
  const paint = painter(colour);
  const matters = (finding: Finding): boolean => finding.new || finding.blocking;
  const blocks = [
    // Old findings go first and take a line each, so that the new ones stand beside the verdict.
    outcome.findings.filter((each) => !matters(each)).map((each) => headingOf(each, paint)),
    ...outcome.findings
      .filter(matters)
      .map((each) => [headingOf(each, paint), ...excerptOf(each, paint)]),
    ...brief.blocks,
    [
      ...outcome.suppressions.map(({ at, rules }) =>
        oneLine(`Suppression added at ${at.path}:${at.line}: ${rules.join(', ') || 'every rule'}`),
      ),
      ...outcome.notes.map((note) => `Note: ${oneLine(note)}`),
    ],
    describeVerdict(outcome, brief.concerns, paint),
  ];
  return joinBlocks(blocks);
}

export function headingOf(finding: Finding, paint: Paint): string {
  const { path, line, column, severity, rule, message } = finding;
  const place = paint('bold', `${printablePath(path)}:${line}:${column}`);
  const level = paint(finding.new || finding.blocking ? severity : 'dim', severity);
  const age = finding.new ? '' : ' (old)';
  return `${place} ${level}${age} ${oneLine(message)} ${paint('dim', `[${oneLine(rule)}]`)}`;
}

/** The source line, with the spot marked. */
function excerptOf(finding: Finding, paint: Paint): string[] {
  const { excerpt, line, column, endLine, endColumn, severity } = finding;
  if (!excerpt?.trim()) return [];
  const start = column - 1;
  const from = excerpt.length > EXCERPT_LENGTH ? Math.max(0, start - EXCERPT_LENGTH / 3) : 0;
  const to = from + EXCERPT_LENGTH;
  const end = Math.min(endLine === line ? endColumn - 1 : excerpt.length, to);
  const upTo = (offset: number): string =>
    (from > 0 ? '…' : '') + oneLine(excerpt.slice(from, offset));
  const indent = widthOf(upTo(start));
  const marker = '^'.repeat(Math.max(1, widthOf(upTo(end)) - indent));
  const gutter = String(line).padStart(5);
  return [
    `${paint('dim', `${gutter} |`)} ${upTo(to)}${excerpt.length > to ? '…' : ''}`,
    `${paint('dim', `${' '.repeat(gutter.length)} |`)} ${' '.repeat(indent)}${paint(severity, marker)}`,
  ];
}

function describeVerdict(outcome: Outcome, concerns: number, paint: Paint): string[] {
  const { conclusion, files, findings } = outcome;
  const failed = conclusion === 'failure';
  const others = findings.filter(({ blocking }) => !blocking);
  const extras = [
    ...(failed ? tallies(others.filter((finding) => finding.new)) : []),
    ...tallies(
      others.filter((finding) => !finding.new),
      'older ',
    ),
    ...(files.length > 0 ? [`${count(files.length, 'file')} checked`] : []),
  ];
  const [colour, sign] = SIGNS[signOf(outcome)];
  const verdict = paint(colour, `${sign} ${verdictWords(outcome, concerns)}`);
  const fixable = findings.filter(({ fix }) => fix).length;
  return [
    extras.length > 0 ? `${verdict} (${extras.join(', ')})` : verdict,
    ...(fixable > 0 ? [`  "tasklint check --fix" fixes ${count(fixable, 'finding')}.`] : []),
  ];
}
