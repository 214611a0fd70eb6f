import { extend, withRoles } from '../../../model/index.js';
import type { Conventions, FileTree, ParsedBoard, TextFile } from '../../../model/index.js';
import { taskFileRole } from '../../../readers/front-matter/index.js';
import { comparableStatus } from '../../../text/wording.js';
import type { BacklogBoard, BacklogConfig, BacklogPlan } from '../board.js';
import { readProjectSettings } from '../recognise/config.js';
import { guessPlace, placeOf, prefixIn } from '../recognise/layout.js';
import type { Settings } from '../settings.js';
import { DEFAULT_CONFIG, readConfig } from './config.js';
import { lowerCase } from './fields.js';
import { linker } from './links.js';
import { readBacklogFile } from './task-file.js';
import { buildTask, type TaskSource } from './task.js';

export async function parse(
  plan: BacklogPlan,
  tree: FileTree,
  settings: Settings | undefined,
): Promise<ParsedBoard<BacklogBoard>> {
  const files = await tree.read(plan.paths);
  const configFile = files.find(({ path }) => path === plan.configPath);
  const config = configFile ? tree.memo(readConfig, configFile) : DEFAULT_CONFIG;
  const projectName = configFile ? tree.memo(readProjectSettings, configFile).name : '';
  const doneStatuses = settings?.done_statuses ?? config.statuses.slice(-1);

  const sources = files
    .filter((file) => file !== configFile && !plan.unloaded.has(file.path))
    .map((file) => sourceOf(file, plan, tree));
  const context = {
    statuses: config.statuses,
    doneStatuses: new Set(doneStatuses.map(comparableStatus)),
    link: linker(plan, sources),
  };
  const tasks = sources.map((source) => buildTask(source, context));
  const taskProblems = tasks.flatMap((task, index) =>
    task.retired ? [] : (sources[index]?.problems ?? []).map((problem) => ({ ...problem, task })),
  );

  // Without the settings, the prefix that says which files are tasks is unknown.
  const hidesTasks = Boolean(configFile?.unreadable);
  const knowsValues = !hidesTasks && !config.isConflicted && config.problems.length === 0;
  const taskRoles = tasks.flatMap((task) => (task.retired ? [] : taskFileRole(task.file, task)));
  return {
    name: projectName || plan.folder,
    files: withRoles(
      files,
      configFile ? [{ file: configFile, role: 'other' }, ...taskRoles] : taskRoles,
    ),
    tasks,
    conventions: knowsValues ? conventionsOf(config) : {},
    problems: [...config.problems, ...taskProblems],
    hidesTasks,
    plan,
    config,
    knowsValues,
    doneStatuses,
  };
}

function sourceOf(file: TextFile, plan: BacklogPlan, tree: FileTree): TaskSource {
  const place = placeOf(file.path, plan.folder) ?? guessPlace(file.path).place;
  return extend(tree.memo(readBacklogFile, file), { place, prefix: prefixIn(place, plan.prefix) });
}

function conventionsOf({ statuses, priorities }: BacklogConfig): Conventions {
  return {
    statuses: { allowed: statuses, normalise: comparableStatus },
    priorities: { allowed: priorities, normalise: lowerCase },
  };
}
