import { groupBy, tasksByKey, type Rule } from '../../../model/index.js';
import { repeatedKeyRule } from '../../../rules/factories/repeated-key.js';
import { describePlace } from '../../../text/locate.js';
import { count, quote, shorten, subject } from '../../../text/wording.js';
import { archivedTasks, type FrameBoard } from '../board.js';
import { placeOf, trackIdOf } from '../recognise/layout.js';
import { doneArchive, project, taskWith } from './examples.js';

const INDEXED = '- [x] `API-001` Index the orders';

export const dependencyArchived: Rule<FrameBoard> = {
  id: 'frame/dependency-archived',
  description: 'A task depends on one that is only in an archive.',
  why: 'frame looks for dependencies in live tracks alone, so `fr check` fails. It is a warning here because `fr clean` causes it.',
  severity: 'warning',
  tags: ['links'],
  examples: {
    given: { ...project(), ...doneArchive(INDEXED) },
    wrong: taskWith('  - dep: «API-001»'),
    right: taskWith(),
  },
  *check({ board }) {
    const byKey = tasksByKey(board.tasks);
    for (const task of board.liveTasks) {
      for (const { key, at } of task.dependencies) {
        const target = byKey.get(key);
        if (!target?.retired) continue;
        const hint = target.done ? 'It is done, so remove' : 'Bring it back, or remove';
        const message = `${subject(task)} depends on ${subject(target)}, which is archived (${describePlace(target.at, at)}), where frame does not look. ${hint} the dependency.`;
        yield { task, at, value: key, message };
      }
    }
  },
};

export const duplicateArchivedId = repeatedKeyRule<FrameBoard>({
  id: 'frame/duplicate-archived-id',
  noun: 'archived id',
  hint: 'Delete one copy, or give it a free id.',
  why: 'A task was archived twice or two tasks shared an id, and the history no longer says which.',
  severity: 'warning',
  examples: {
    given: { ...project(), ...taskWith() },
    wrong: doneArchive(INDEXED, '- [x] `«API-001»` Index the orders'),
    right: doneArchive(INDEXED),
  },
  scopes(board) {
    // `id-reused` reports an id that a live task has too.
    const live = new Set(board.liveTasks.map(({ key }) => key));
    const uses = archivedTasks(board).flatMap((task) =>
      task.id && !live.has(task.key) ? { ...task.id, task, value: undefined } : [],
    );
    return [uses];
  },
});

export const archivedPrefixStale: Rule<FrameBoard> = {
  id: 'frame/archived-prefix-stale',
  description: "An id in a track's done archive does not have the track's prefix.",
  why: 'A change of prefix missed the archive, and another track could now issue the same ids.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    given: { ...project('', '[ids.prefixes]', 'api = "API"'), ...taskWith() },
    wrong: doneArchive('- [x] `«REST-001»` Index the orders'),
    right: doneArchive(INDEXED),
  },
  *check({ board }) {
    for (const [path, tasks] of groupBy(archivedTasks(board), ({ at }) => at.path)) {
      const expected = board.project?.prefixes.get(trackIdOf(path));
      if (expected === undefined || placeOf(path, board.folder) !== 'done archive') continue;
      const ids = tasks.flatMap(({ id }) => id ?? []);
      const byPrefix = groupBy(ids, ({ text }) => /^[^-]*(?=-)/.exec(text)?.[0] ?? null);
      for (const [prefix, stale] of byPrefix) {
        if (prefix === expected || !stale[0]) continue;
        const message = `This archive has ${count(stale.length, 'id')} with the prefix ${quote(prefix)}, which is not the track's. Write ${shorten(expected, 80)} in its place.`;
        yield { at: stale[0].at, value: prefix, message };
      }
    }
  },
};
