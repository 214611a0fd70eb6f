import type { Problem, Rule } from '../../../model/index.js';
import { almostBoxRule, type AlmostBox } from '../../../rules/factories/almost-box.js';
import { quote, shorten, someOf } from '../../../text/wording.js';
import { BOXES, type FrameBoard } from '../board.js';
import { withSubtasks, type Headline } from '../parse/item.js';
import type { Line } from '../parse/lines.js';
import type { HiddenRun, Track } from '../parse/track.js';
import { ADDED, project, taskWith } from './examples.js';
import { COMMENT_HINT, isSuppression } from './stranded.js';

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
    right: taskWith('- [ ] `API-003` Cache the orders #later', ADDED),
  },
  *check({ board }) {
    const describe = lossDescriber(board);
    for (const track of [...board.liveTracks, ...board.archives]) {
      const malformedLines = new Set(track.malformed.map(({ line }) => line));
      for (const { items, cause } of track.hidden) {
        const [first] = items;
        if (!first || cause === 'unknown section') continue;
        if (typeof cause !== 'string' && malformedLines.has(cause)) continue;
        const { loss, ...problem } = describe(withSubtasks(items));
        // If a suppression comment is what ends the list, the finding goes on the comment's line.
        // On the line below, that same comment would silence it.
        const { at } = typeof cause !== 'string' && isSuppression(cause) ? cause : first.line;
        yield { ...problem, at, message: `${loss} ${explain(cause)}` };
      }
    }
  },
};

function explain(cause: Exclude<HiddenRun['cause'], 'unknown section'>): string {
  if (cause === 'no section') return 'Tasks go below a Backlog, Parked or Done heading.';
  if (cause === 'indent') return 'Indent a subtask by two spaces more than its parent.';
  if (isSuppression(cause)) return `This comment ends the list. ${COMMENT_HINT}`;
  return `The list ends at line ${cause.at.line}, ${quote(cause.text.trim())}. Delete that line or move it into a note.`;
}

export const malformedTask = almostBoxRule<FrameBoard>({
  id: 'frame/malformed-task',
  tool: 'frame',
  why: 'frame loses the task, and those that follow it in the section. This is an error if a task that frame does read depends on one of them.',
  severity: 'warning',
  examples: {
    given: project(),
    wrong: taskWith('«* [ ]» `API-003` Cache the orders', ADDED),
    right: taskWith('- [ ] `API-003` Cache the orders', ADDED),
  },
  *find(board) {
    const describe = lossDescriber(board);
    for (const track of [...board.liveTracks, ...board.archives]) {
      const hiddenBy = tasksHiddenBy(track);
      for (const headline of track.malformed) {
        const { line, box } = headline;
        const { loss, ...problem } = describe([headline, ...(hiddenBy.get(line) ?? [])]);
        const at = { ...line.at, endColumn: box.at.endColumn };
        const opening = { text: line.text.slice(at.column - 1, at.endColumn - 1), at };
        yield { ...problem, at, opening, consequence: loss, correction: correctionFor(headline) };
      }
    }
  },
});

function correctionFor({ line, box }: Headline): AlmostBox['correction'] {
  const hasTab = line.at.column > line.indent + 1;
  if (hasTab) return { hint: 'Indent this line with spaces.' };
  const mark = box.text.slice(1, -1).trim().toLowerCase() || ' ';
  return BOXES.has(`[${mark}]`)
    ? { proper: `- [${mark}]` }
    : { hint: 'Start this line with "- [ ]", or "- [x]" if it is done.' };
}

function tasksHiddenBy({ hidden }: Track): Map<Line | string, Headline[]> {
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
