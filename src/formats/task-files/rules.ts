import {
  groupBy,
  type Files,
  type Level,
  type Problem,
  type Rule,
  type RuleId,
  type RuleLevels,
} from '../../model/index.js';
import { misspellingsIn } from '../../readers/fields/index.js';
import { configuration } from '../../rules/examples.js';
import { misspelledKeyRule } from '../../rules/factories/misspelled-key.js';
import { truncatedValueRule } from '../../rules/factories/truncated-value.js';
import { folderOf } from '../../text/paths.js';
import type { TaskFolder } from './board.js';
import { startsWithBody } from './recognise/front-matter.js';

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

const logIn = (line: string): Files => ({
  'tasks/log-in.md': ['---', 'id: T-1', 'status: todo', line, '---'].join('\n'),
});

const truncatedValue = truncatedValueRule<TaskFolder>({
  id: 'task-files/truncated-value',
  why: 'Tools show only the start of the value, and one that saves the file may delete the rest.',
  severity: 'warning',
  examples: { wrong: logIn('title: Fix bug «#12»'), right: logIn("title: 'Fix bug #12'") },
  source: ({ at }, { taskFiles }) => taskFiles.get(at.path),
});

const misspelledKey = misspelledKeyRule<TaskFolder>({
  id: 'task-files/misspelled-key',
  description: 'A known key is misspelt, or is not written as in most files of the board.',
  why: 'Its value is lost to any tool or script that looks for the usual key.',
  severity: 'warning',
  examples: { wrong: logIn('«depnds_on»: []'), right: logIn('depends_on: []') },
  tool: 'A tool that matches keys exactly',
  // A plural, such as `assignees`, may well be the team's own key.
  misspellings: ({ at }, { taskFiles, knownKeys }) =>
    misspellingsIn(taskFiles.get(at.path)?.frontMatter ?? null, knownKeys).filter(
      ({ isCertain }) => isCertain,
    ),
});

export const rules: readonly Rule<TaskFolder>[] = [keyMissing, truncatedValue, misspelledKey];

/** `status-invalid` has nothing to check until a `files` entry lists `statuses`. */
export const sharedRules: RuleLevels = {
  'front-matter-invalid': 'error',
  'id-duplicate': 'error',
  'id-reused': 'warning',
  'status-invalid': 'error',
  'dependency-unknown': 'warning',
  'dependency-cycle': 'error',
  'parent-unknown': 'warning',
};

export function levelOf(rule: RuleId, { task }: Problem, board: TaskFolder): Level | undefined {
  if (rule === 'id-collision' && board.excusedRepeats?.has(task?.key ?? '')) return 'warning';
  // Below a title, what looks like front matter may be a sample, or a note between two horizontal rules.
  const isInBody = rule === 'front-matter-invalid' && startsWithBody(task?.text ?? '');
  return isInBody ? 'warning' : undefined;
}

export function advise(
  errors: readonly string[],
  { tasks, excusedRepeats }: TaskFolder,
): string | undefined {
  if (!errors.includes('id-duplicate')) return undefined;
  const certain = tasks.filter(({ key, retired }) => !retired && !excusedRepeats?.has(key ?? ''));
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
