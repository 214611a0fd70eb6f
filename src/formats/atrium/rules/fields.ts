import type { Rule } from '../../../model/index.js';
import { misspellingsIn } from '../../../readers/fields/index.js';
import { misspelledKeyRule } from '../../../rules/factories/misspelled-key.js';
import { truncatedValueRule } from '../../../rules/factories/truncated-value.js';
import { unlistedValueRule } from '../../../rules/factories/unlisted-value.js';
import { listOf, quote, subject } from '../../../text/wording.js';
import { isLive, KNOWN_KEYS, TYPES, type AtriumBoard } from '../board.js';
import { CATEGORIES, isCreatable, isGenerated, isWellFormed } from '../recognise/ids.js';
import { projectsOf } from '../recognise/layout.js';
import { atriumTask } from './examples.js';

export const typeInvalid = unlistedValueRule<AtriumBoard>({
  id: 'atrium/type-invalid',
  why: "Filters by type miss the task, and Atrium's audit fails.",
  severity: 'warning',
  examples: {
    wrong: atriumTask({ fields: { type: '«server»' } }),
    right: atriumTask(),
  },
  field: 'type',
  vocabulary: () => ({ allowed: TYPES }),
  values: (task) => task.record?.type,
});

export const misspelledKey = misspelledKeyRule<AtriumBoard>({
  id: 'atrium/misspelled-key',
  why: 'Atrium ignores the key, and drops it on the next update.',
  severity: 'warning',
  examples: {
    wrong: atriumTask({ fields: { '«asignee»': 'Agent' } }),
    right: atriumTask({ fields: { assignee: 'Agent' } }),
  },
  tool: 'Atrium',
  misspellings: ({ source }) => misspellingsIn(source.frontMatter, KNOWN_KEYS),
});

export const truncatedValue = truncatedValueRule<AtriumBoard>({
  id: 'atrium/truncated-value',
  why: 'Atrium shows only the start of the value, and deletes the rest on the next update.',
  severity: 'warning',
  examples: {
    wrong: atriumTask({ fields: { title: 'Fix bug «#12»' } }),
    right: atriumTask({ fields: { title: "'Fix bug #12'" } }),
  },
  source: (task) => task.source,
});

export const projectFolderMismatch: Rule<AtriumBoard> = {
  id: 'atrium/project-folder-mismatch',
  description: 'A task names a project other than the one whose folder it is in.',
  why: 'Atrium goes by the folder, so the task is not where its file says.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    wrong: atriumTask({ name: 'Personal/Shop/feat-login-001', fields: { project: '«Blog»' } }),
    right: atriumTask({ name: 'Personal/Shop/feat-login-001', fields: { project: 'Shop' } }),
  },
  *check({ board }) {
    for (const task of board.tasks.filter(isLive)) {
      const { project } = task.record;
      if (!project) continue;
      const projects = projectsOf(board.root, task.at.path, board.projectFolders);
      if (projects.includes(project.text)) continue;
      yield {
        task,
        at: project.at,
        value: project.text,
        message: `${subject(task)}: project is ${quote(project.text)}, but its folder puts it in ${listOf(projects.map(quote), 'or')}. Move the file or delete this line.`,
      };
    }
  },
};

export const generatedId: Rule<AtriumBoard> = {
  id: 'atrium/generated-id',
  description: 'An id is the timestamp that Atrium falls back on when it is given none.',
  why: "It says nothing in a branch name or a dependency, and Atrium's audit fails.",
  severity: 'warning',
  tags: ['ids'],
  examples: {
    wrong: atriumTask({ name: 'task-1772355600000', fields: { id: '«task-1772355600000»' } }),
    right: atriumTask(),
  },
  *check({ board }) {
    for (const task of board.tasks.filter(isLive)) {
      if (!isGenerated(task.key)) continue;
      const message = `${subject(task)}: this id is a timestamp. Rename the task to an id such as feat-login-001.`;
      yield { task, at: task.id.at, message };
    }
  },
};

export const newIdFormat: Rule<AtriumBoard> = {
  id: 'atrium/new-id-format',
  description: 'An added task has an id that Atrium tolerates only on older tasks.',
  why: 'Atrium refuses such an id when it creates or renames a task.',
  severity: 'notice',
  tags: ['ids'],
  examples: {
    base: {},
    wrong: atriumTask({ name: 'auth-login-1', fields: { id: '«auth-login-1»' } }),
    right: atriumTask(),
  },
  *check({ change }) {
    for (const { before, after: task } of change?.pairs ?? []) {
      if (before || !isLive(task) || !isWellFormed(task.key) || isCreatable(task.key)) continue;
      yield {
        task,
        at: task.id.at,
        message: `${subject(task)}: a new id starts with ${listOf(CATEGORIES, 'or')} and ends in three digits, as feat-login-001 does. Rename the task.`,
      };
    }
  },
};
