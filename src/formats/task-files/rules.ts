import { groupBy, type Level, type Problem, type Rule } from '../../model/index.js';
import { configuration } from '../../rules/examples.js';
import { folderOf } from '../../text/paths.js';
import type { TaskFolder } from './board.js';

const keyMissing: Rule = {
  id: 'task-files/key-missing',
  description: 'No file of a `files` entry has front matter, or a key that the entry names.',
  why: 'What is not found is not checked, and the check would pass without a word.',
  severity: 'warning',
  tags: ['fields', 'project'],
  examples: {
    given: configuration('files: [{ glob: work/*.md, format: task-files, fields: { id: ref } }]'),
    wrong: { 'work/log-in.md': '«---»\nrefs: T-1\nstatus: todo\n---' },
    right: { 'work/log-in.md': '---\nref: T-1\nstatus: todo\n---' },
  },
};

export const rules: readonly Rule[] = [keyMissing];

/** `status-invalid` has nothing to check until a `files` entry lists `statuses`. */
export const sharedRules: Readonly<Record<string, Level>> = {
  'front-matter-invalid': 'error',
  'id-duplicate': 'error',
  'id-reused': 'warning',
  'status-invalid': 'error',
  'dependency-unknown': 'warning',
  'dependency-cycle': 'error',
  'parent-unknown': 'warning',
};

/** An id that is guessed from a file's name is not certain enough to block a change. */
export function levelOf(rule: string, { task }: Problem, board: TaskFolder): Level | undefined {
  const isAboutId = rule === 'id-duplicate' || rule === 'id-collision';
  return isAboutId && board.guessedKeys.has(task?.key ?? '') ? 'warning' : undefined;
}

export function advise(
  errors: readonly string[],
  { tasks, guessedKeys }: TaskFolder,
): string | undefined {
  if (!errors.includes('id-duplicate')) return undefined;
  const written = tasks.filter(({ key, retired }) => !retired && !guessedKeys.has(key ?? ''));
  const acrossFolders = [...groupBy(written, ({ key }) => key).values()].filter(
    (holders) => new Set(holders.map(({ at }) => folderOf(at.path))).size > 1,
  );
  return acrossFolders.length > 0
    ? 'If ids are meant to start again in each folder, give these files a "files" entry with "board: folder".'
    : undefined;
}
