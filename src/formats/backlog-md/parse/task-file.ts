import { extend } from '../../../model/index.js';
import type { Task, TextFile } from '../../../model/index.js';
import { readTaskFile, type TaskFile } from '../../../readers/front-matter/index.js';
import type { Body } from '../board.js';
import { readChecklist } from './checklists.js';
import { readMarkers } from './markers.js';
import { explainProblem, repairLine } from './repairs.js';

/** What a task's file says, whatever the settings of its project. */
export interface BacklogFile extends TaskFile {
  readonly body: Body & Pick<Task, 'criteria'>;
}

const UNKNOWN_BODY: BacklogFile['body'] = {
  criteria: null,
  definitionOfDone: null,
  ignoredBoxes: [],
  unbalancedMarkers: [],
};

export function readBacklogFile(file: TextFile): BacklogFile {
  const read = readTaskFile(file, { mayStayOpen: true, repair: repairLine });
  return extend(read, {
    problems: read.problems.flatMap((problem) => explainProblem(file, problem)),
    body: read.frontMatter && !read.isConflicted ? readBody(read) : UNKNOWN_BODY,
  });
}

function readBody({ file, bodyLine }: TaskFile): BacklogFile['body'] {
  const markers = readMarkers(file, bodyLine);
  const acceptance = readChecklist(file, bodyLine, markers, 'AC');
  const definitionOfDone = readChecklist(file, bodyLine, markers, 'DOD');
  return {
    criteria: acceptance?.items ?? null,
    definitionOfDone: definitionOfDone?.items ?? null,
    ignoredBoxes: [acceptance, definitionOfDone].flatMap((list) => list?.ignored ?? []),
    unbalancedMarkers: [...markers.unbalanced.values()],
  };
}
