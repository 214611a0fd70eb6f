import { Buffer } from 'node:buffer';
import type { Outcome, Suppression } from '../../model/index.js';
import { count, shorten, shortenAtWord, someOf } from '../../text/wording.js';
import { changedLists } from '../changes/index.js';
import { headline } from '../headline.js';
import { codeSpan, markdownText } from '../inert.js';
import { showAccepted } from './acceptances.js';
import { openBullets, rest, type Layout, type MarkdownOptions } from './blocks.js';
import { remarksOf, showChanges } from './changes.js';
import { foldFindings, showFindings, showPlace, sortFindings } from './findings.js';
import { showGraph } from './graph.js';
import { showNamedTasks } from './named-tasks.js';

export type { MarkdownOptions };

const SHORTEST_ROW_BYTES = 16;
const MOST_NOTES = 10;
/** The rows that findings and changes may have in sight between them, to fit one screen. */
const OPEN_ROWS = 10;

/** The summary for a comment, a check run or a job. No text from a file can act in it. */
export function renderMarkdown(outcome: Outcome, options: MarkdownOptions): string {
  const { maxBytes = Infinity } = options;
  const sorted = sortFindings(outcome);
  const lists = changedLists(outcome);
  const hasBoth =
    lists.length > 0 && sorted.blocking.length + sorted.warnings.length > OPEN_ROWS / 2;
  const openRows = hasBoth ? OPEN_ROWS / 2 : OPEN_ROWS;
  const remarks = remarksOf(outcome);
  const graph = options.graph ? showGraph(outcome.graph) : [];
  const opening = heading(outcome.conclusion === 'failure', options.title, headline(outcome));

  const render = (rows: number): string => {
    const layout = { ...options, rows, openRows, remarks };
    return [
      opening,
      ...showFindings(sorted, layout),
      ...showNotes(outcome, layout),
      ...showAccepted(outcome, layout),
      ...showNamedTasks(outcome, layout),
      ...showChanges(lists, layout),
      ...showSuppressions(outcome, layout),
      ...foldFindings(sorted, layout),
      ...(rows > 0 ? graph : []),
      ...footer(outcome, options),
    ].join('\n\n');
  };
  const { findings, changes, suppressions, notes } = outcome;
  const criteria = outcome.named.flatMap(({ task }) => task.criteria ?? []);
  const all = [outcome.named, criteria, findings, changes, lists, suppressions, notes].reduce(
    (sum, { length }) => sum + length,
    OPEN_ROWS,
  );
  const most = Math.min(all, Math.floor(maxBytes / SHORTEST_ROW_BYTES));
  return largestWithin(maxBytes, most, render) ?? opening;
}

/** What stands in for the summary when there is no outcome. */
export function renderFailure(title: string, reason: string): string {
  return `${heading(true, title, 'could not be checked')}\n\n${markdownText(shorten(reason, 2000))}`;
}

function heading(failed: boolean, title: string, verdict: string): string {
  return `### ${failed ? '❌' : '✅'} ${markdownText(shorten(title, 100))}: ${verdict}`;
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
  return [...shown, ...rest(notes.length - rows, layout)];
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
