// What the waves of the dependency graph say about the tasks.
import type { ParserProblem } from '../../../model/index.js';
import type { BoxList } from '../../../readers/boxes/index.js';
import { quote } from '../../../text/wording.js';
import type { Entry } from './outline.js';
import type { Graph } from './waves.js';

/**
 * A number at the start of a line that is no task. The waves may name a parent that is a heading,
 * or that lacks the dot after its number.
 */
const LEADING_NUMBER = /^\P{L}{0,4}?(?:Task )?(\d+(?:\.\d+)*)/u;

/**
 * The wave in which each task runs. The graph often leaves out parents and checkpoints, so a parent
 * gets the wave of its first open subtask, and a checkpoint comes after all open work above it. No
 * other task waits for either.
 */
export function phasesOf(entries: readonly Entry[], waves: Graph['waves']): Map<Entry, number> {
  const waveByNumber = new Map(waves.flatMap((ids, wave) => ids.map(({ text }) => [text, wave])));
  const phases = new Map<Entry, number>();
  const parents = new Set(entries.map(({ owner }) => owner));
  const waveOf = (entry: Entry): number | undefined => waveByNumber.get(entry.id?.text ?? '');
  let latest: number | undefined;
  for (const entry of entries) {
    const wave = waveOf(entry);
    if (wave === undefined) {
      const isCheckpoint = entry.owner === null && !parents.has(entry);
      if (isCheckpoint && latest !== undefined) phases.set(entry, latest + 0.5);
      continue;
    }
    phases.set(entry, wave);
    if (entry.optional || entry.item.box.kind === 'ticked' || entry.id?.struck) continue;
    latest = Math.max(latest ?? wave, wave);
    for (let parent = entry.owner; parent; parent = parent.owner) {
      phases.set(parent, Math.min(phases.get(parent) ?? wave, wave));
    }
  }
  return phases;
}

/** The numbers in the waves that name no task. Words are not looked up. */
export function unknownInWaves(
  entries: readonly Entry[],
  waves: Graph['waves'],
  { headings }: BoxList,
): ParserProblem[] {
  const titles = [
    ...entries.map(({ item }) => item.paragraph),
    ...headings.map((outline) => outline.at(-1)?.content.text ?? ''),
  ];
  const known = new Set([
    ...entries.map(({ id }) => id?.text),
    ...titles.map((title) => LEADING_NUMBER.exec(title)?.[1]),
  ]);
  const unknown = waves.flat().filter(({ text }) => /^\d\S*$/.test(text) && !known.has(text));
  return unknown.map(({ text, at }) => {
    const message = `A wave names the task ${quote(text)}, which does not exist. Correct or remove it.`;
    return { rule: 'dependency-unknown', at, value: text, message };
  });
}
