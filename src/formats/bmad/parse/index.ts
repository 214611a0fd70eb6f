import { createTask, nameOf, wholeFile } from '../../../model/index.js';
import type {
  BoardFile,
  FileTree,
  Memo,
  ParsedBoard,
  Requirement,
  State,
  TextFile,
  Value,
} from '../../../model/index.js';
import { boxTask, cleanTitle, type BoxItem } from '../../../readers/boxes/index.js';
import { taskFileRole } from '../../../readers/front-matter/index.js';
import { readStatus } from '../../../readers/status.js';
import type { StatedStatus } from '../../../rules/factories/status-conflict.js';
import { locateLine } from '../../../text/locate.js';
import type { BmadBoard, BmadPlan, BmadTask } from '../board.js';
import { EPIC_KEY, keyOfStory } from '../recognise/layout.js';
import { readStoryHead } from '../recognise/story.js';
import { bodyReader } from './story.js';
import { readTracker, type TrackerEntry } from './tracker.js';

/** `2-3-export-a-report`: the epic, the story's number in it, and its title. */
const STORY_KEY = /^([a-z]*\d+[a-z]?)-(\d+[a-z]?)(?:-|$)(.*)/;
/** The criteria that a box is for: `(AC: #1, #5)`. */
const CITATION = / ?\(ACs?\b[^()]{0,80}\)/g;
/** The words to which BMAD gives a meaning of its own, as `readStatus` compares them. */
const STATES = new Map<string, State>([
  ...['readyfordev', 'drafted', 'approved', 'optional'].map((key) => [key, 'todo'] as const),
  ['contexted', 'active'],
  ['readyfordone', 'review'],
]);

export async function parse(plan: BmadPlan, tree: FileTree): Promise<ParsedBoard<BmadBoard>> {
  const { memo } = tree;
  const files = await tree.read(plan.paths);
  const trackerFile = files.find(({ path }) => path === plan.tracker);
  const stories = files.filter((file) => file !== trackerFile);
  const { entries, problems } = trackerFile
    ? memo(readTracker, trackerFile)
    : { entries: [], problems: [] };
  // Without the tracker's statuses, every story that disagrees with it would seem to have moved.
  const tasks = entries ? tasksOf(entries, stories, memo) : [];
  const byFile = new Map(tasks.map((task) => [task.story?.file, task]));
  const roleOf = (file: TextFile): BoardFile =>
    file === trackerFile ? { file, role: 'data' } : taskFileRole(file, byFile.get(file));
  return {
    name: plan.key || '.',
    files: files.map(roleOf),
    tasks,
    requirements: tasks.flatMap(criteriaOf),
    conventions: {},
    problems,
    hidesTasks: !entries,
  };
}

/** The tracker's entries, and then the stories that it does not list. Each story is followed by its boxes. */
function tasksOf(
  entries: readonly TrackerEntry[],
  stories: readonly TextFile[],
  memo: Memo,
): BmadTask[] {
  const keys = new Set(entries.map(({ key }) => key.text));
  const byKey = new Map(stories.map((file) => [keyOfStory(file.path), file]));
  const unlisted = new Set(stories);
  const listed = entries.flatMap((entry) => {
    const task = entryTask(entry, keys);
    const file = byKey.get(entry.key.text);
    return file && unlisted.delete(file) ? storyTasks(file, task, memo) : task;
  });

  const ids = new Set(listed.map(({ id }) => id?.text));
  const others = [...unlisted].flatMap((file) => {
    const { heading, status } = memo(readStoryHead, file);
    const at = locateLine(file, heading?.line ?? 1);
    const id = { text: heading ? `Story ${heading.number}` : keyOfStory(file.path), at };
    // Notes on a story that the tracker lists have its number, and are no further work.
    const draft = ids.has(id.text);
    return storyTasks(
      file,
      createTask({ id, key: file.path, title: '', at, draft, ...statusOf(status) }),
      memo,
    );
  });
  return [...listed, ...others];
}

/** Epics and retrospectives are not counted or offered as work: the stories are. */
function entryTask({ key, status }: TrackerEntry, keys: ReadonlySet<string>): BmadTask {
  const { text, at } = key;
  const [, epic, retrospective] = EPIC_KEY.exec(text) ?? [];
  const [, ofEpic, number = '', words = ''] = STORY_KEY.exec(text) ?? [];
  const name = epic
    ? `Epic ${epic}${retrospective ? ' retrospective' : ''}`
    : ofEpic
      ? `Story ${ofEpic}.${number}`
      : text;
  const parent = `epic-${ofEpic ?? ''}`;
  return createTask({
    id: { text: name, at },
    key: text,
    // The title changes when the story gets its file, so the key must be enough to pair it.
    formerKeys: [text],
    title: words.replaceAll('-', ' '),
    text,
    at,
    parent: keys.has(parent) ? { text: `Epic ${ofEpic ?? ''}`, key: parent, at } : null,
    draft: epic !== undefined,
    ...statusOf(status),
  });
}

/** A story, which keeps the id and the status of `entry`, and its boxes. */
function storyTasks(file: TextFile, entry: BmadTask, memo: Memo): BmadTask[] {
  const { heading, status } = memo(readStoryHead, file);
  const { boxes, criteria } = memo(memo(bodyReader, memo), file);
  const title = cleanTitle(heading?.title ?? '') || entry.title;
  const values = { title, at: locateLine(file, heading?.line ?? 1), criteria, ...wholeFile(file) };
  const story = Object.assign(entry, values, { story: { file, ...statusOf(criteria && status) } });

  // Once a story has been handed in, its open boxes are not work to offer.
  const onHold = story.state !== 'todo' && story.state !== 'active';
  const tasks = new Map<BoxItem | null, BmadTask>();
  for (const item of boxes) {
    const owner = tasks.get(item.owner) ?? story;
    const title = item.paragraph.replace(CITATION, '');
    tasks.set(item, boxTask(file, item, { title, owner, onHold, draft: story.draft }));
  }
  return [story, ...tasks.values()];
}

function criteriaOf(story: BmadTask): Requirement[] {
  return (story.criteria ?? []).map(({ text, at }, index) => ({
    key: `${story.key ?? ''}/${index + 1}`,
    id: `${nameOf(story)} AC ${index + 1}`,
    text,
    at,
  }));
}

function statusOf(value: Value | null): StatedStatus {
  const { status, state } = readStatus(value);
  return { status, state: STATES.get(status?.key ?? '') ?? state };
}
