import type { Files, Rule } from '../../../model/index.js';
import { subject } from '../../../text/wording.js';
import { misreadRule } from '../../../rules/factories/misread.js';
import { locateLine } from '../../../text/locate.js';
import type { BrainfileBoard } from '../board.js';
import {
  BOARD_PATH,
  board,
  boardWithTask,
  markedAtTop,
  page,
  settings,
  taskFile,
  TODO,
} from './examples.js';

const ledger = (line: string): Files => ({ '.brainfile/logs/ledger.jsonl': line });
const record = (cycleTimeHours: number): string =>
  JSON.stringify({
    id: 'task-1',
    type: 'task',
    title: 'Mail',
    summary: 'Sent',
    filesChanged: ['mail.ts'],
    createdAt: '2026-03-30T09:00:00Z',
    completedAt: '2026-03-30T11:00:00Z',
    cycleTimeHours,
  });

export const strayFile: Rule<BrainfileBoard> = {
  id: 'brainfile/stray-file',
  description: 'A file in `board/` or `logs/` has no front matter.',
  why: 'Brainfile skips it. It is an error if the file was a task before the change.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: settings(),
    wrong: { '.brainfile/board/ideas.md': '«# Ideas»' },
    right: { '.brainfile/ideas.md': '# Ideas' },
  },
  *check({ board: { files, nonTaskFiles }, change }) {
    const formerTasks = new Map(
      change?.base?.tasks.flatMap((task) => (task.owner ? [] : [[task.at.path, task]])),
    );
    for (const { file } of files.filter(({ file }) => nonTaskFiles.has(file.path))) {
      const at = locateLine(file, 1);
      const lost = formerTasks.get(file.path);
      yield lost
        ? {
            at,
            severity: 'error',
            message: `${subject(lost)} has lost its front matter, so Brainfile skips it. Restore the front matter.`,
          }
        : {
            at,
            message:
              'This file has no front matter, so Brainfile skips it. Give it an id and a title, or move it out of the folder.',
          };
    }
  },
};

export const shadowedBoard: Rule<BrainfileBoard> = {
  id: 'brainfile/shadowed-board',
  description: 'Another board file in the project takes priority over this one.',
  why: 'Tools open only the first that exists, so these tasks are out of sight.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: settings(),
    wrong: markedAtTop(board()),
    right: page('brainfile.shop.md', 'title: Shop', ...TODO),
  },
};

export const deprecatedFileName: Rule<BrainfileBoard> = {
  id: 'brainfile/deprecated-file-name',
  description: 'A board is called `.bb.md`.',
  why: 'Brainfile has deprecated that name and may stop looking for it.',
  severity: 'notice',
  tags: ['compatibility', 'project'],
  examples: { wrong: markedAtTop(page('.bb.md', 'title: Shop', ...TODO)), right: board() },
};

export const missingBoard: Rule<BrainfileBoard> = {
  id: 'brainfile/missing-board',
  description: '`.brainfile/` has task files but no board file.',
  why: 'Brainfile finds task files only through their board.',
  severity: 'warning',
  tags: ['project'],
  examples: { wrong: markedAtTop(taskFile()), right: { ...settings(), ...taskFile() } },
};

export const mixedLayout: Rule<BrainfileBoard> = {
  id: 'brainfile/mixed-layout',
  description: 'A board has tasks in its columns and task files as well.',
  why: 'Brainfile shows only the files.',
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: taskFile(),
    wrong: page(BOARD_PATH, 'title: Shop', ...TODO, '    «tasks»: [{ id: task-2, title: Fax }]'),
    right: settings(),
  },
};

export const completionMismatch: Rule<BrainfileBoard> = {
  id: 'brainfile/completion-mismatch',
  description: "A task's folder disagrees with its `completedAt` or with the ledger.",
  why: 'It was completed or reopened halfway, and tools differ on whether it is done.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: settings(),
    wrong: taskFile('«completedAt»: 2026-03-30T11:00:00Z'),
    right: taskFile(),
  },
};

export const ledgerSyntax: Rule<BrainfileBoard> = {
  id: 'brainfile/ledger-syntax',
  description: 'A line of the ledger is not a JSON object with an id.',
  why: 'The completion that it records is lost.',
  severity: 'error',
  tags: ['syntax'],
  examples: { given: settings(), wrong: ledger('«{"id":"task-1",»'), right: ledger(record(2)) },
};

export const ledgerRecord: Rule<BrainfileBoard> = {
  id: 'brainfile/ledger-record',
  description: 'A ledger record lacks a field, or has one of the wrong type.',
  why: 'Reports on finished work leave the record out or miscount it.',
  severity: 'warning',
  tags: ['fields'],
  examples: { given: settings(), wrong: ledger(`«${record(-2)}»`), right: ledger(record(2)) },
};

export const toolMisreads = misreadRule<BrainfileBoard>({
  id: 'brainfile/tool-misreads',
  tool: 'Brainfile',
  quirks: ['utf-16le', 'utf-16be', 'windows-1252', 'cr', 'no-break-space'],
  examples: { wrong: boardWithTask('«title:\u00a0Mail»'), right: boardWithTask('title: Mail') },
});
