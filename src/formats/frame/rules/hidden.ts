import type { Problem, Rule } from '../../../model/index.js';
import { quote, shorten, someOf } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { withSubtasks, type Headline } from '../grammar/item.js';
import type { Line } from '../grammar/lines.js';
import type { HiddenRun, TaskFile } from '../grammar/task-file.js';
import { project, taskWith } from './examples.js';
import { COMMENT_CURE, isDirective } from './strays.js';

export const hiddenTask: Rule<FrameBoard> = {
  id: 'frame/hidden-task',
  description:
    'frame takes a task for plain text. This is an error if a task that frame does read depends on it.',
  why: 'A sentence, comment or subheading ends the list, and the tasks after it vanish from frame without a word.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: project(),
    wrong: taskWith('', '### Later', '', '«- [ ] `API-003` Cache the orders»'),
    right: taskWith('- [ ] `API-003` Cache the orders #later'),
  },
  *check({ board }) {
    const describe = lossDescriber(board);
    for (const held of [...board.liveTracks, ...board.archives]) {
      const malformed = new Set(held.nearMisses.map(({ line }) => line));
      for (const { items, cause } of held.hidden) {
        const [first] = items;
        if (!first || cause === 'unknown section') continue;
        if (typeof cause !== 'string' && malformed.has(cause)) continue;
        const { loss, ...problem } = describe(withSubtasks(items));
        // On the task's line, the finding would be silenced by the comment that causes it.
        const { at } = typeof cause !== 'string' && isDirective(cause) ? cause : first.line;
        yield { ...problem, at, message: `${loss} ${explain(cause)}` };
      }
    }
  },
};

function explain(cause: Exclude<HiddenRun['cause'], 'unknown section'>): string {
  if (cause === 'no section') return 'Tasks go below a Backlog, Parked or Done heading.';
  if (cause === 'indent') return 'Indent a subtask by two spaces more than its parent.';
  if (isDirective(cause)) return `This comment ends the list. ${COMMENT_CURE}`;
  return `The list ends at line ${cause.at.line}, ${quote(cause.text.trim())}. Delete that line or move it into a note.`;
}

export const malformedTask: Rule<FrameBoard> = {
  id: 'frame/malformed-task',
  description:
    'A task does not start with `- [ ]`. This is an error if a task that frame does read depends on one that is lost.',
  why: 'frame takes the line for text, and with it the tasks that follow in the section.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: project(),
    wrong: taskWith('«* [ ]» `API-003` Cache the orders'),
    right: taskWith('- [ ] `API-003` Cache the orders'),
  },
  *check({ board }) {
    const describe = lossDescriber(board);
    for (const held of [...board.liveTracks, ...board.archives]) {
      const hiddenBy = tasksHiddenBy(held);
      for (const headline of held.nearMisses) {
        const { line, box } = headline;
        const { loss, ...problem } = describe([headline, ...(hiddenBy.get(line) ?? [])]);
        const at = { ...line.at, endColumn: box.at.endColumn };
        const state = box.text.slice(1, -1).trim().toLowerCase() || ' ';
        const marker = /[^\0-\x7f]/.test(state) ? null : `- [${state}]`;
        const hasTab = line.at.column > line.indent + 1;
        const hint = hasTab
          ? 'Indent this line with spaces.'
          : `Start this line with ${marker ? `"${marker}"` : '"- [ ]", or "- [x]" if it is done'}.`;
        const fix = marker && !hasTab ? { at, text: marker } : undefined;
        yield { ...problem, at, message: `${loss} ${hint}`, fix };
      }
    }
  },
};

function tasksHiddenBy({ hidden }: TaskFile): Map<Line | string, Headline[]> {
  return new Map(hidden.map(({ cause, items }) => [cause, withSubtasks(items)]));
}

type Loss = Pick<Problem, 'value' | 'severity'> & { readonly loss: string };

/** Says which tasks frame loses. `fr check` fails once a task that it does read depends on one. */
function lossDescriber({ liveTasks, tasks }: FrameBoard): (lost: readonly Headline[]) => Loss {
  const absent = new Set(tasks.flatMap(({ key, unreadable }) => (unreadable ? [key] : [])));
  const wanted = new Set(liveTasks.flatMap((task) => task.dependencies.map(({ key }) => key)));
  return (lost) => {
    const names = lost.map(({ id, title }) => (id ? shorten(id.text, 80) : quote(title)));
    const needed = lost.flatMap(({ id }) =>
      id && absent.has(id.text) && wanted.has(id.text) ? [shorten(id.text, 80)] : [],
    );
    const aside = needed.length > 0 ? `, and a dependency on ${someOf(needed, 3)} fails` : '';
    return {
      loss: `frame does not see ${someOf(names, 3)}${aside}.`,
      value: [...names, ...needed.map((id) => `dependency on ${id}`)],
      severity: needed.length > 0 ? 'error' : undefined,
    };
  };
}
