import type { Files, Rule } from '../model/index.js';
import { BACKLOG_CONFIG, backlogTask, configuration } from './examples.js';

const mailTitled = (title: string): Files =>
  backlogTask('tasks/task-1 - Mail.md', 'id: TASK-1', `title: ${title}`, 'status: To Do');

export const mergeConflict: Rule = {
  id: 'merge-conflict',
  description: "The file holds git's conflict markers.",
  why: 'Both versions are in the file, and tools read the wrong one, both or neither. Keeping only one loses what the other side did.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    wrong: {
      'TODO.md':
        '«<<<<<<< HEAD»\n- [x] Write the guide\n=======\n- [ ] Write the manual\n>>>>>>> docs',
    },
    right: { 'TODO.md': '- [x] Write the manual' },
  },
};

export const fenceUnclosed: Rule = {
  id: 'fence-unclosed',
  description: 'A code fence or comment runs to the end of the file.',
  why: 'Every task below it is hidden, from readers and from this check.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: { 'TODO.md': '- [ ] Write the guide\n\n«~~~sh»\nnpm test\n\n- [ ] Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n\n~~~sh\nnpm test\n~~~\n\n- [ ] Choose a licence' },
  },
};

export const frontMatterInvalid: Rule = {
  id: 'front-matter-invalid',
  description: 'The front matter is absent, unclosed or not valid YAML.',
  why: 'Tools skip such a file without a word, and its tasks vanish.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTitled('«Mail: add bounces»'),
    right: mailTitled("'Mail: add bounces'"),
  },
};

export const configInvalid: Rule = {
  id: 'config-invalid',
  description:
    "tasklint's configuration, a suppression comment or a board's own settings are wrong.",
  why: 'A setting that is not understood would otherwise do nothing, and nobody would notice.',
  severity: 'error',
  tags: ['project'],
  examples: {
    wrong: configuration('«fail_on»: errors'),
    right: configuration('fail-on: errors'),
  },
};

export const suppressionUnused: Rule = {
  id: 'suppression-unused',
  description: 'A suppression comment silences nothing.',
  why: 'It is misplaced or has outlived its finding, and could later hide a real one.',
  severity: 'notice',
  tags: ['project'],
  needsAllRules: true,
  examples: {
    wrong: {
      'TODO.md': '- [ ] T001 Write the guide «<!-- tasklint-disable-line id-duplicate -->»',
    },
    right: { 'TODO.md': '- [ ] T001 Write the guide' },
  },
};

export const fileUnreadable: Rule = {
  id: 'file-unreadable',
  description: 'A task file could not be read, or passes a limit.',
  why: 'A check must not pass what it did not read. This rule always fails the check.',
  severity: 'error',
  tags: ['syntax', 'project'],
  isFatal: true,
  examples: {
    wrong: { 'TODO.md': '«»version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 912' },
    right: { 'TODO.md': '- [ ] Write the guide' },
  },
};
