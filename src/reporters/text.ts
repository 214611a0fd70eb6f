import { eastAsianWidth } from 'get-east-asian-width';
import type { Finding, NamedTask, Outcome } from '../model/index.js';
import { count } from '../text/wording.js';
import { briefOf } from './brief/index.js';
import { terminalTitle } from './excerpts.js';
import { headline, signOf, tallies } from './headline.js';
import { oneLine, printablePath } from './inert.js';
import { criteriaOf, describeStanding, MOST_NAMED_TASKS, tickOf } from './named-tasks.js';
import { describeChanges, terminalStyle } from './text-changes.js';

/** Anything but ASCII, accented Latin letters, dashes, quotes, the ellipsis and arrows. */
const WIDE_OR_JOINING = /[^ -~\u00c0-\u024f\u2010-\u2027\u2190-\u21ff]/;
const JOINING = /[\p{M}\p{Cf}\p{Emoji_Presentation}\u1100-\u11ff]/u;
const EXCERPT_LENGTH = 120;
const COLOURS = { error: 31, warning: 33, notice: 36, success: 32, bold: 1, dim: 2 } as const;
const SIGNS = {
  failure: ['error', '✖'],
  success: ['success', '✔'],
  unchecked: ['notice', '○'],
} as const;

type Paint = (colour: keyof typeof COLOURS, text: string) => string;

export function painter(colour: boolean): Paint {
  return (name, text) => (colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text);
}

/** The report for a terminal. */
export function renderText(outcome: Outcome, { colour = false } = {}): string {
  const paint = painter(colour);
  const matters = (finding: Finding): boolean => finding.new || finding.blocking;
  const blocks = [
    // Old findings go first and take a line each, so that the new ones stand beside the verdict.
    outcome.findings.filter((each) => !matters(each)).map((each) => headingOf(each, paint)),
    ...outcome.findings
      .filter(matters)
      .map((each) => [headingOf(each, paint), ...excerptOf(each, paint)]),
    outcome.named.slice(0, MOST_NAMED_TASKS).flatMap((each) => describeNamed(each, paint)),
    describeChanges(
      briefOf(outcome),
      terminalStyle((text) => paint('bold', text)),
    ),
    [
      ...outcome.suppressions.map(({ at, rules }) =>
        oneLine(`Suppression added at ${at.path}:${at.line}: ${rules.join(', ') || 'every rule'}`),
      ),
      ...outcome.notes.map((note) => `Note: ${oneLine(note)}`),
    ],
    describeVerdict(outcome, paint),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

function describeNamed(named: NamedTask, paint: Paint): string[] {
  const { task, board } = named;
  const name = `${task.id?.text ?? ''} ${terminalTitle(task.title)}${board.isFeature ? ` in ${board.name}` : ''}`;
  return [
    `${paint('bold', 'For')} ${oneLine(`${name}: ${describeStanding(named)}`)}`,
    ...criteriaOf(named).map((each) => `  ${tickOf(each)} ${oneLine(terminalTitle(each.text))}`),
  ];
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

/** How many cells of a terminal the text fills. */
export function widthOf(text: string): number {
  if (!WIDE_OR_JOINING.test(text)) return text.length;
  let width = 0;
  // Segmenting is slow, and is needed only where several code points can make one character.
  if (!JOINING.test(text)) {
    for (const character of text) width += eastAsianWidth(character.codePointAt(0) ?? 0);
    return width;
  }
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^[\p{M}\p{Cf}]+$/u.test(segment)) continue;
    const isEmoji = /\p{Emoji_Presentation}|\ufe0f/u.test(segment);
    width += isEmoji ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

function describeVerdict(outcome: Outcome, paint: Paint): string[] {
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
  const verdict = paint(colour, `${sign} ${headline(outcome)}`);
  const fixable = findings.filter(({ fix }) => fix).length;
  return [
    extras.length > 0 ? `${verdict} (${extras.join(', ')})` : verdict,
    ...(fixable > 0 ? [`  "tasklint check --fix" fixes ${count(fixable, 'finding')}.`] : []),
  ];
}
