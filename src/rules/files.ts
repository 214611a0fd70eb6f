import { parserRule } from '../model/index.js';
import { BACKLOG_CONFIG, backlogTask, configuration, taskList, taskTable } from './examples.js';

export const mergeConflict = parserRule({
  id: 'merge-conflict',
  description: "The file holds git's conflict markers.",
  why: 'Both versions are in the file, and tools read the wrong one, both or neither.',
  severity: 'error',
  examples: {
    wrong: taskList(
      '### SSH0001: Log in',
      '«<<<<<<< HEAD»',
      '**Status**: Review',
      '=======',
      '**Status**: Blocked',
      '>>>>>>> feature',
    ),
    right: taskList('### SSH0001: Log in', '**Status**: Review'),
  },
});

export const frontMatterInvalid = parserRule({
  id: 'front-matter-invalid',
  description: 'The front matter is absent, unclosed or not valid YAML.',
  why: 'Tools skip such a file without a word, and its tasks vanish.',
  severity: 'error',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: backlogTask('tasks/task-1 - Mail.md', 'id: TASK-1', 'title: «Mail: add bounces»'),
    right: backlogTask('tasks/task-1 - Mail.md', 'id: TASK-1', "title: 'Mail: add bounces'"),
  },
});

export const configInvalid = parserRule({
  id: 'config-invalid',
  description:
    "tasklint's configuration, a suppression comment or a board's own settings are wrong.",
  why: 'A setting that is not understood would otherwise do nothing, and nobody would notice.',
  severity: 'error',
  examples: {
    wrong: configuration('«fail_on»: errors'),
    right: configuration('fail-on: errors'),
  },
});

export const fileUnreadable = parserRule({
  id: 'file-unreadable',
  description: 'A task file could not be read, or passes a limit.',
  why: 'A check must not pass what it did not read. This rule always fails the check.',
  severity: 'error',
  examples: {
    wrong: taskList('«»version https://git-lfs.github.com/spec/v1', 'oid sha256:4d7a', 'size 912'),
    right: taskTable('| SSH0001 | Log in | Planned |'),
  },
});
