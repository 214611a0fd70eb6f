import { isConcern, type NamedTask, type Outcome } from '../../model/index.js';
import { count, shortenAtWord } from '../../text/wording.js';
import { markdownTitle, shortenPath } from '../excerpts.js';
import { markdownText } from '../inert.js';
import { criteriaOf, describeStanding, MOST_NAMED_TASKS, tickOf } from '../named-tasks.js';
import { fold, openBullets, type Layout } from './blocks.js';
import { showTask } from './style.js';

const LONGEST_CRITERION = 300;

/** The tasks that the change is for, with the criteria that a reviewer checks it against. */
export function showNamedTasks({ named, lists, findings }: Outcome, layout: Layout): string[] {
  if (layout.rows === 0) return [];
  // A task's row in the table of changes already gives its title and status.
  const changed = new Set(lists.flatMap(({ changes }) => changes.map(({ after }) => after)));
  // So does its row under "Look at".
  const reported = new Set(findings.filter(isConcern).flatMap(({ tasks }) => tasks));
  const shown = named.filter(
    (each) => criteriaOf(each).length > 0 || !(changed.has(each.task) || reported.has(each.task)),
  );
  const line = (each: NamedTask): string => {
    const board = each.board.isFeature ? ` in ${markdownText(shortenPath(each.board.name))}` : '';
    return `${showTask(each.task, false, layout)}${board}: ${markdownText(shortenAtWord(describeStanding(each), 200))}`;
  };
  if (shown.length > MOST_NAMED_TASKS) {
    return fold(
      `This change names ${count(shown.length, 'task')}`,
      openBullets(shown, line, layout),
    );
  }
  const room = { ...layout, openRows: Math.ceil(layout.openRows / shown.length) };
  return shown.flatMap((each) => [
    `**For** ${line(each)}`,
    ...openBullets(
      criteriaOf(each),
      (criterion) =>
        (criterion.hasNoBox ? '' : `${tickOf(criterion)} `) +
        markdownTitle(criterion.text, LONGEST_CRITERION),
      room,
    ),
  ]);
}
