import { Buffer } from 'node:buffer';
import type { Outcome, Suppression } from '../../model/index.js';
import { count, shorten, shortenAtWord, someOf } from '../../text/wording.js';
import { briefOf } from '../brief/index.js';
import { codeSpan, markdownText } from '../inert.js';
import { signOf, verdictWords, type Sign } from '../verdict.js';
import { showAccepted } from './acceptances.js';
import { fold, openBullets, rest, type Layout, type MarkdownOptions } from './blocks.js';
import { showChanges } from './changes.js';
import { foldFindings, showFindings, showPlace, sortFindings } from './findings.js';
import { showGraph } from './graph.js';
import { showNamedTasks } from './named-tasks.js';

export type { MarkdownOptions };

const SIGNS = { failure: '❌', success: '✅', unchecked: '⚪' };
const SHORTEST_ROW_BYTES = 16;
const MOST_NOTES = 10;
/** What is not folded must fit one screen. Blank lines do not count, as they are not shown. */
const MOST_LINES_IN_SIGHT = 30;
/**
 * Layouts are measured with this many rows in each table. Further rows are folded, so they add no
 * visible line.
 */
const ROWS_MEASURED = 20;
const MOST_LISTS_IN_FULL = 6;

type Density = Pick<Layout, 'openRows' | 'foldsLists'> & { readonly openFindings: number };
const DENSEST: Density = { openFindings: 1, openRows: 1, foldsLists: true };
/**
 * Layouts from the most open to the most folded. The first that fits is used. Rows of changes are
 * folded before findings are.
 */
const DENSITIES: readonly Density[] = [
  { openFindings: 10, openRows: 10 },
  { openFindings: 10, openRows: 5 },
  { openFindings: 10, openRows: 2 },
  { openFindings: 10, openRows: 10, foldsLists: true },
  { openFindings: 5, openRows: 5, foldsLists: true },
  { openFindings: 5, openRows: 2, foldsLists: true },
  { openFindings: 3, openRows: 1, foldsLists: true },
];

/** The summary for a comment, a check run or a job. No text from a file can act in it. */
export function renderMarkdown(outcome: Outcome, options: MarkdownOptions): string {
  const { maxBytes = Infinity } = options;
  const sorted = sortFindings(outcome);
  const brief = briefOf(outcome);
  const graph = options.graph ? showGraph(outcome.graph) : [];
  const opening = heading(
    signOf(outcome),
    options.title,
    verdictWords(outcome, brief.concerns.length),
  );

  const render = (rows: number, density: Density): string => {
    const layout = { ...options, ...density, rows };
    return [
      opening,
      ...showFindings(sorted, { ...layout, openRows: density.openFindings }),
      ...showNotes(outcome, layout),
      ...showAccepted(outcome, layout),
      ...showNamedTasks(outcome, layout),
      ...showChanges(brief, layout),
      ...showSuppressions(outcome, layout),
      ...foldFindings(sorted, layout),
      ...(rows > 0 ? graph : []),
      ...footer(outcome, options),
    ].join('\n\n');
  };
  const density =
    DENSITIES.filter(
      ({ foldsLists }) => foldsLists ?? brief.lists.length <= MOST_LISTS_IN_FULL,
    ).find((each) => linesInSight(render(ROWS_MEASURED, each)) <= MOST_LINES_IN_SIGHT) ?? DENSEST;
  const { findings, changes, suppressions, notes, named, lists } = outcome;
  const parts = [
    ...[named, findings, changes, lists, suppressions, notes],
    ...named.map(({ task }) => task.criteria ?? []),
    ...lists.flatMap(({ evidence, requirements }) => [evidence, requirements]),
  ];
  const all = parts.reduce((sum, { length }) => sum + length, ROWS_MEASURED);
  const most = Math.min(all, Math.floor(maxBytes / SHORTEST_ROW_BYTES));
  return largestWithin(maxBytes, most, (rows) => render(rows, density)) ?? opening;
}

/** A fold counts as one line, and the graph of a job's summary as none. */
function linesInSight(markdown: string): number {
  let [depth, lines] = [0, 0];
  for (const line of markdown.replace(/^```mermaid$[^]*?^```$/m, '').split('\n')) {
    if (depth === 0 && line !== '') lines++;
    if (line.startsWith('<details>')) depth++;
    if (line === '</details>') depth--;
  }
  return lines;
}

/** What stands in for the summary when there is no outcome. */
export function renderFailure(title: string, reason: string): string {
  return `${heading('failure', title, 'could not be checked')}\n\n${markdownText(shorten(reason, 2000))}`;
}

function heading(sign: Sign, title: string, verdict: string): string {
  return `### ${SIGNS[sign]} ${markdownText(shorten(title, 100))}: ${verdict}`;
}

function largestWithin(
  maxBytes: number,
  most: number,
  render: (rows: number) => string,
): string | undefined {
  let best: string | undefined;
  for (let [low, high, rows] = [0, most, most]; low <= high; rows = Math.ceil((low + high) / 2)) {
    const text = render(rows);
    if (Buffer.byteLength(text) <= maxBytes) [best, low] = [text, rows + 1];
    else high = rows - 1;
  }
  return best;
}

function showNotes({ notes }: Outcome, layout: Layout): string[] {
  const rows = Math.min(layout.rows, MOST_NOTES);
  const shown = notes.slice(0, rows).map((note) => `> ${markdownText(shortenAtWord(note, 600))}`);
  const later = shown.splice(layout.openFindings ?? rows);
  const folded = later.length > 0 ? fold(count(later.length, 'more note'), later) : [];
  return [...shown, ...folded, ...rest(notes.length - rows, layout)];
}

function showSuppressions({ suppressions }: Outcome, layout: Layout): string[] {
  if (suppressions.length === 0) return [];
  const describe = ({ at, rules, line }: Suppression): string => {
    const silenced =
      someOf(
        rules.map((rule) => codeSpan(shorten(rule, 60))),
        5,
      ) || 'every rule';
    return `${showPlace(at, false, layout)} silences ${silenced}${line === null ? ' in the whole file' : ''}`;
  };
  return [
    `**${count(suppressions.length, 'suppression')} added**`,
    ...openBullets(suppressions, describe, layout),
  ];
}

function footer({ files }: Outcome, { commit }: MarkdownOptions): string[] {
  const checked = files.length > 0 ? ` ${count(files.length, 'file')}` : '';
  const where = commit ? ` at ${commit.slice(0, 7)}` : '';
  return checked || where ? [`<sub>Checked${checked}${where}</sub>`] : [];
}
