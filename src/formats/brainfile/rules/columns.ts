import type { Files, Rule } from '../../../model/index.js';
import { entryOf, fieldOf, textIn } from '../../../readers/fields/index.js';
import { danglingNameRule, namedTargets } from '../../../rules/factories/dangling-name.js';
import { repeatedKeyRule, type KeyUse } from '../../../rules/factories/repeated-key.js';
import { itemsOf, textOf, type YamlEntry, type YamlMap } from '../../../text/yaml/index.js';
import type { BrainfileBoard } from '../board.js';
import { columnNodes } from '../parse/columns.js';
import { board, page } from './examples.js';

const withColumn = (id: string): Files => board(`  - { id: ${id}, title: Review, tasks: [] }`);

export const duplicateColumnId = repeatedKeyRule<BrainfileBoard>({
  id: 'brainfile/duplicate-column-id',
  why: 'Brainfile merges them. If either has no `tasks` it cannot read the board at all, which is an error.',
  severity: 'warning',
  examples: { wrong: withColumn('«todo»'), right: withColumn('review') },
  noun: 'column id',
  hint: 'Remove one of the columns, or give it another id.',
  scopes: ({ settings }) => [columnIds(settings)],
});

/** Brainfile can merge two columns only if both have `tasks`. */
function* columnIds(settings: YamlMap | null): Iterable<KeyUse> {
  const firstHasTasks = new Map<string, boolean>();
  for (const column of columnNodes(settings)) {
    const id = textIn(column, 'id');
    if (!id) continue;
    const hasTasks = entryOf(column, 'tasks') !== undefined;
    if (!firstHasTasks.has(id.text)) firstHasTasks.set(id.text, hasTasks);
    const canMerge = hasTasks && firstHasTasks.get(id.text);
    yield { text: id.text, at: id.at, severity: canMerge ? undefined : 'error' };
  }
}

export const columnIdFormat: Rule<BrainfileBoard> = {
  id: 'brainfile/column-id-format',
  description: 'A column id is not lower-case words joined by hyphens.',
  why: "Brainfile's published schemas refuse it.",
  severity: 'notice',
  tags: ['ids', 'project'],
  examples: { wrong: withColumn('«In_Review»'), right: withColumn('in-review') },
};

export const emptyColumns: Rule<BrainfileBoard> = {
  id: 'brainfile/empty-columns',
  description: 'A board has no columns.',
  why: 'There is nowhere to show a task.',
  severity: 'warning',
  tags: ['project'],
  examples: { wrong: page('brainfile.md', 'title: Shop', '«columns»: []'), right: board() },
};

const MOST_STATS_COLUMNS = 4;

function statsColumns(settings: YamlMap | null): YamlEntry | undefined {
  return entryOf(fieldOf(settings, 'statsConfig'), 'columns');
}

export const tooManyStatsColumns: Rule<BrainfileBoard> = {
  id: 'brainfile/too-many-stats-columns',
  description: '`statsConfig` lists more than four columns.',
  why: "Brainfile's linter refuses the board.",
  severity: 'error',
  tags: ['project'],
  examples: {
    wrong: board('statsConfig:', '  «columns»: [backlog, todo, doing, review, done]'),
    right: board('statsConfig:', '  columns: [todo]'),
  },
  *check({ board: { settings } }) {
    const entry = statsColumns(settings);
    const { length } = itemsOf(entry?.value);
    if (!entry || length <= MOST_STATS_COLUMNS) return;
    const message = `statsConfig lists ${length} columns. Keep at most ${MOST_STATS_COLUMNS}.`;
    yield { at: entry.key.at, message };
  },
};

export const unknownStatsColumn = danglingNameRule<BrainfileBoard>({
  id: 'brainfile/unknown-stats-column',
  why: 'Its count can never be shown.',
  severity: 'warning',
  examples: {
    wrong: board('statsConfig:', '  columns: [«to-do»]'),
    right: board('statsConfig:', '  columns: [todo]'),
  },
  noun: 'statsConfig column',
  mentions: ({ settings }) =>
    itemsOf(statsColumns(settings)?.value).flatMap((item) => {
      const id = textOf(item);
      return id ? { text: id.text, at: id.at } : [];
    }),
  targets: ({ columns }) => (columns.size > 0 ? namedTargets(columns.keys()) : null),
});
