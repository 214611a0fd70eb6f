import {
  tasksByKey,
  type FileTree,
  type Numbered,
  type ParsedBoard,
} from '../../../model/index.js';
import { readBoxList } from '../../../readers/boxes/index.js';
import { fileNameOf } from '../../../text/paths.js';
import type { GsdBoard, GsdPlan, GsdTask } from '../board.js';
import { REQUIREMENTS } from '../recognise.js';
import { readMilestones } from './milestones.js';
import { readRequirements } from './requirements.js';
import { readRoadmap } from './roadmap.js';

export async function parse(plan: GsdPlan, tree: FileTree): Promise<ParsedBoard<GsdBoard>> {
  const { memo } = tree;
  const files = await tree.read(plan.paths);
  const roadmaps = files.filter(({ path }) => fileNameOf(path) !== REQUIREMENTS);
  const requirements = files.flatMap((file) =>
    roadmaps.includes(file) ? [] : readRequirements(file, memo),
  );
  const tasks = roadmaps.flatMap((file) => readRoadmap(file, plan.summaries, memo));
  const shipped = roadmaps.flatMap((file) => [...readMilestones(file, memo).shipped]);
  return {
    name: plan.key || '.',
    files: files.map((file) => ({ file, role: 'markdown' })),
    tasks: [...tasks, ...requirements],
    numbered: tasks.flatMap(numberedPhase),
    requirements: [...tasksByKey(requirements)].map(([key, { title, at }]) => ({
      key,
      id: key,
      text: title,
      at,
    })),
    plainItems: roadmaps.flatMap((file) => readBoxList(file, memo).plainItems),
    closedMilestones: new Set([...shipped, ...plan.archivedMilestones]),
    conventions: {},
    problems: [],
  };
}

/** A phase's key starts with its milestone if that counts from 1 again. */
function numberedPhase(task: GsdTask): Numbered | [] {
  const [, milestone = '', number] = /^(.*?)Phase ([^:]+)/.exec(task.key ?? '') ?? [];
  if (task.kind !== 'phase' || task.draft || number === undefined) return [];
  const { path } = task.at;
  return { kind: 'phase', sequence: `${path} ${milestone}`, number, name: task.title, path, task };
}
