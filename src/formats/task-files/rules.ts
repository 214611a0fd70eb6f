import { groupBy, type Level, type Problem, type Rule } from '../../model/index.js';
import { configuration } from '../../rules/examples.js';
import { folderOf } from '../../text/paths.js';
import type { TaskFolder } from './board.js';
import { startsWithTitle } from './recognise/front-matter.js';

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

export function levelOf(rule: string, { task }: Problem, board: TaskFolder): Level | undefined {
  const isAboutId = rule === 'id-duplicate' || rule === 'id-collision';
  if (isAboutId && board.doubtfulKeys.has(task?.key ?? '')) return 'warning';
  // What follows a title may be a note between two rules, and not meant as front matter.
  const isBelowTitle = rule === 'front-matter-invalid' && startsWithTitle(task?.text ?? '');
  return isBelowTitle ? 'warning' : undefined;
}

export function advise(
  errors: readonly string[],
  { tasks, doubtfulKeys }: TaskFolder,
): string | undefined {
  if (!errors.includes('id-duplicate')) return undefined;
  const certain = tasks.filter(({ key, retired }) => !retired && !doubtfulKeys.has(key ?? ''));
  const mayRestart = [...groupBy(certain, ({ key }) => key).values()].some(
    ([first, ...others]) =>
      first &&
      others.some(
        ({ at, title }) => folderOf(at.path) !== folderOf(first.at.path) && title !== first.title,
      ),
  );
  return mayRestart
    ? 'If ids are meant to start again in each folder, give these files a "files" entry with "board: folder".'
    : undefined;
}
