import { tasksByKey, type FileTree, type ParsedBoard } from '../../../model/index.js';
import { readBoxList } from '../../../readers/boxes/index.js';
import { fileNameOf } from '../../../text/paths.js';
import type { GsdBoard, GsdPlan } from '../board.js';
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
  const shipped = roadmaps.flatMap((file) => [...readMilestones(file, memo).shipped]);
  return {
    name: plan.key || '.',
    files: files.map((file) => ({ file, role: 'markdown' })),
    tasks: [
      ...roadmaps.flatMap((file) => readRoadmap(file, plan.summaries, memo)),
      ...requirements,
    ],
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
