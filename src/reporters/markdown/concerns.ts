import { someOf } from '../../text/wording.js';
import type { Concern } from '../brief/index.js';
import { shortenPath } from '../excerpts.js';
import { markdownText } from '../inert.js';
import { link, openTable, type Layout } from './blocks.js';
import { showTask, STYLE } from './style.js';

const MOST_TASKS_A_ROW = 3;
const LONGEST_TITLE = 90;
/** Where several tasks share a row, each gets only the start of its title. */
const LONGEST_SHARED_TITLE = 36;

/** @param namesLists Several lists changed, so a task's id may not say which one it is on. */
export function showConcerns(
  concerns: readonly Concern[],
  namesLists: boolean,
  layout: Layout,
): string[] {
  const showTasks = ({ tasks, kind, list }: Concern): string => {
    const length = tasks.length > 1 ? LONGEST_SHARED_TITLE : LONGEST_TITLE;
    const names = tasks.map((task, index) =>
      index < MOST_TASKS_A_ROW ? showTask(task, kind === 'removed', layout, length) : '',
    );
    const feature = namesLists && list?.isFeature ? markdownText(shortenPath(list.name)) : '';
    return someOf(names, MOST_TASKS_A_ROW) + (feature && ` <sub>in ${feature}</sub>`);
  };
  const showRule = ({ finding }: Concern): string =>
    finding
      ? ` <sub>${link(markdownText(finding.rule), layout.ruleLink?.(finding.rule))}</sub>`
      : '';
  return openTable(
    {
      header: ['Look at', 'Why'],
      items: concerns,
      cells: (concern) => [showTasks(concern), concern.reason(STYLE) + showRule(concern)],
    },
    { ...layout, openRows: layout.openFindings ?? layout.openRows },
  );
}
