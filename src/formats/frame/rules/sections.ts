import { Buffer } from 'node:buffer';
import type { Problem, Rule } from '../../../model/index.js';
import { repeatedKeyRule } from '../../../rules/factories/repeated-key.js';
import { locateLine } from '../../../text/locate.js';
import { certainMatch } from '../../../text/nearest.js';
import { count, listOf, quote } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { withSubtasks, type Item } from '../parse/item.js';
import type { Line } from '../parse/lines.js';
import type { Track } from '../parse/track.js';
import { SECTION_NAMES } from '../recognise/layout.js';
import { ADDED, project, taskWith, track } from './examples.js';

export const duplicateSection = repeatedKeyRule<FrameBoard>({
  id: 'frame/duplicate-section',
  noun: 'section',
  hint: 'Move these tasks there and delete this heading.',
  why: '`fr check` fails, and the tasks of one list are split over two places.',
  severity: 'error',
  tags: ['structure'],
  examples: {
    given: project(),
    wrong: track('## Backlog', '', '## Done', '', '«## Backlog»'),
    right: track('## Backlog', '', '## Done'),
  },
  scopes: ({ liveTracks, archives }) =>
    [...liveTracks, ...archives].map(({ sections }) =>
      sections.flatMap(({ heading }) =>
        heading ? { text: heading.name, at: heading.line.at } : [],
      ),
    ),
});

export const unknownSection: Rule<FrameBoard> = {
  id: 'frame/unknown-section',
  description: 'A `##` heading is not one that frame knows.',
  why: '`fr check` fails, and frame takes the tasks below the heading for text.',
  severity: 'error',
  tags: ['structure'],
  examples: {
    given: project(),
    wrong: track('«## In progress»', '', '- [>] `API-002` Page the orders', ADDED),
    right: track('## Backlog', '', '- [>] `API-002` Page the orders', ADDED),
  },
  *check({ board }) {
    for (const track of [...board.liveTracks, ...board.archives]) {
      const isTrack = track.sections.every(({ heading }) => heading);
      if (isTrack) yield* headingsOfTrack(track);
      else yield* track.unknownHeadings.map((line) => needlessHeading(line, 'A done archive'));
    }
    yield* board.inbox?.unknownHeadings.map((line) => needlessHeading(line, 'The inbox')) ?? [];
  },
};

function* headingsOfTrack({ sections, unknownHeadings }: Track): Iterable<Problem> {
  const taken = new Set<string | undefined>(sections.map(({ heading }) => heading?.name));
  for (const { text, at } of unknownHeadings) {
    const title = text.slice('## '.length);
    const meant = certainMatch(title, SECTION_NAMES);
    const fix = meant && !taken.has(meant) ? { at, text: `## ${meant}` } : undefined;
    if (meant) taken.add(meant);
    const message = `frame has no section ${quote(title)} and reads no task below this heading. Use ${listOf(SECTION_NAMES, 'or')}.`;
    yield { at, value: text, message, fix };
  }
}

function needlessHeading({ text, at }: Line, kindOfFile: string): Problem {
  return { at, value: text, message: `${kindOfFile} has no sections. Delete ${quote(text)}.` };
}

export const oversizeTrack: Rule<FrameBoard> = {
  id: 'frame/oversize-track',
  description: "A track's open tasks take more room than `limits.track_warn_bytes`.",
  why: 'People and agents who read the track to choose a task must read all of it.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: project('', '[limits]', 'track_warn_bytes = 80'),
    wrong: track(
      '«## Backlog»',
      '',
      '- [ ] `API-002` Page the orders',
      '  - note: Offsets are slow on large shops, so this needs a cursor.',
    ),
    right: taskWith(),
  },
  *check({ board }) {
    const limit = board.limits.track_warn_bytes;
    for (const { file, sections } of board.liveTracks) {
      const open = ['Backlog', 'Parked'].flatMap(
        (name) => sections.find(({ heading }) => heading?.name === name)?.items ?? [],
      );
      const bytes = withSubtasks(open).reduce((sum, item) => sum + sizeOf(item), 0);
      if (bytes <= limit) continue;
      const message = `The open tasks of this track take ${count(bytes, 'byte')}, and limits.track_warn_bytes is ${limit}. Split the track, or move long notes into files.`;
      yield { at: locateLine(file, 1), message };
    }
  },
};

function sizeOf({ line, fields }: Item): number {
  const lines = [line, ...fields.flatMap((field) => [field.line, ...field.block])];
  return lines.reduce((sum, { text }) => sum + Buffer.byteLength(text) + 1, 0);
}
