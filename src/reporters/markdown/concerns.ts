import { shorten } from '../../text/wording.js';
import { nameTasks, type Concern } from '../brief/index.js';
import { shortenPath } from '../excerpts.js';
import { markdownText } from '../inert.js';
import { link, openTable, type Layout } from './blocks.js';
import { showTask, STYLE } from './style.js';

const LONGEST_TITLE = 90;
/** Where several tasks share a row, each gets only the start of its title. */
const LONGEST_SHARED_TITLE = 48;

/** @param namesLists Several lists changed, so a task's id may not say which one it is on. */
export function showConcerns(
  concerns: readonly Concern[],
  namesLists: boolean,
  layout: Layout,
): string[] {
  const showTasks = (concern: Concern): string => {
    const { tasks, kind, list } = concern;
    const inBase = kind === 'removed';
    const length = tasks.length > 1 ? LONGEST_SHARED_TITLE : LONGEST_TITLE;
    const names = nameTasks(
      concern,
      (task) => showTask(task, inBase, layout, length),
      ({ text, at }) => link(markdownText(shorten(text, length)), layout.link?.(at, inBase)),
    );
    const feature = namesLists && list?.isFeature ? markdownText(shortenPath(list.name)) : '';
    return names + (feature && ` <sub>in ${feature}</sub>`);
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
