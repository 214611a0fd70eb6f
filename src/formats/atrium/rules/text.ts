import type { Rule } from '../../../model/index.js';
import { misreadRule } from '../../../rules/factories/misread.js';
import { listOf, subject } from '../../../text/wording.js';
import { isLive, type AtriumBoard } from '../board.js';
import { atriumTask, marking } from './examples.js';

export const emptyBody: Rule<AtriumBoard> = {
  id: 'atrium/empty-body',
  description: 'Nothing follows the front matter.',
  why: 'Whoever picks the task up has only its title to go by.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    wrong: atriumTask({ ending: ['«---»'] }),
    right: atriumTask(),
  },
  *check({ board }) {
    for (const task of board.tasks.filter(isLive)) {
      if (task.record.hasBody) continue;
      const message = `${subject(task)} has no description. Say what is to be done below this line.`;
      yield { task, at: task.record.closing, message };
    }
  },
};

const COMMENT = '- **[Agent]**: Customers can log in.';
const COMMENTS = ['---', '### Comments', '', COMMENT, '  - **Changes**: Added the form.'];

export const commentShape: Rule<AtriumBoard> = {
  id: 'atrium/comment-shape',
  description: "An agent's comment lacks its Reasoning or Changes bullet.",
  why: 'The person who reviews the task needs to know what was changed, and why.',
  severity: 'notice',
  tags: ['agents'],
  examples: {
    wrong: marking(COMMENT, atriumTask({ ending: COMMENTS })),
    right: atriumTask({ ending: [...COMMENTS, '  - **Reasoning**: A form needs no script.'] }),
  },
  *check({ board }) {
    for (const task of board.tasks.filter(isLive)) {
      for (const { text, at, absent, misindented } of task.record.incompleteComments) {
        const bullets = absent.map((part) => `"- **${part}**: …"`);
        const reason =
          absent.length > 0
            ? `has no ${listOf(absent, 'or')}. Add ${listOf(bullets, 'and')} below it, indented by two spaces.`
            : `has ${listOf(misindented, 'and')} at the wrong indent. Use exactly two spaces.`;
        const value = [...absent, ...misindented].map((part) => `${part} ${text}`);
        yield { task, at, value, message: `${subject(task)}: this comment ${reason}` };
      }
    }
  },
};

export const toolMisreads = misreadRule<AtriumBoard>({
  id: 'atrium/tool-misreads',
  tool: 'Atrium',
  quirks: ['utf-16le', 'utf-16be', 'windows-1252', 'cr', 'no-break-space'],
  // Atrium parses only the front matter, so a no-break space below it does no harm.
  exposed({ files, tasks }) {
    const records = new Map(tasks.filter(isLive).map((task) => [task.at.path, task.record]));
    return files.flatMap(({ file }) => {
      const closing = records.get(file.path)?.closing.line;
      if (closing === undefined) return [];
      return { file, isHarmful: (kind, line) => kind !== 'no-break-space' || line < closing };
    });
  },
  examples: {
    wrong: marking('status: todo', atriumTask(), 'status:\u00a0todo'),
    right: atriumTask(),
  },
});
