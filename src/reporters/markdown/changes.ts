import type { Task } from '../../model/index.js';
import { shorten, someOf } from '../../text/wording.js';
import { tell, type ChangeSummary, type TaskStory, type Topic, type Voice } from '../changes.js';
import { markdownText } from '../inert.js';
import { link, openTable, type Layout } from './blocks.js';

const MOST_READY_NAMED = 10;
const COLUMNS: readonly (readonly [Topic, string])[] = [
  ['status', 'Status'],
  ['rating', 'Review rating'],
  ['other', 'Also'],
];
const VOICE: Voice = {
  plain: markdownText,
  strong: (value) => `**${markdownText(value) || 'none'}**`,
};

export function showChanges(
  { totals, stories, unblocked }: ChangeSummary,
  layout: Layout,
): string[] {
  const columns = COLUMNS.filter(([topic]) => stories.some((story) => tell(story, topic, VOICE)));
  const content = {
    header: ['Task', ...columns.map(([, heading]) => heading)],
    items: stories,
    cells: (story: TaskStory) => [
      showTask(story.task, story.removed, layout),
      ...columns.map(([topic]) => tell(story, topic, VOICE)),
    ],
  };
  const most = Math.min(MOST_READY_NAMED, layout.rows);
  const ready = unblocked.map((task, index) => (index < most ? showTask(task, false, layout) : ''));
  return [
    ...(totals ? [`**Task changes:** ${totals}`] : []),
    ...openTable(content, layout),
    ...(ready.length > 0 ? [`**Ready to start:** ${someOf(ready, most)}`] : []),
  ];
}

function showTask({ id, title, at }: Task, inBase: boolean, layout: Layout): string {
  const words = [id?.text ?? '', title].map((text) => markdownText(shorten(text, 100)));
  const [name = 'untitled', ...more] = words.filter(Boolean);
  return [link(name, layout.link?.(at, inBase)), ...more].join(' ');
}
