import type { Format } from '../model/index.js';
import { atrium } from './atrium/index.js';
import { bmad } from './bmad/index.js';
import { brainfile } from './brainfile/index.js';
import { checklist } from './checklist/index.js';
import { embridge } from './embridge/index.js';
import { frame } from './frame/index.js';
import { backlogMd } from './backlog-md/index.js';
import { gsd } from './gsd/index.js';
import { kiro } from './kiro/index.js';
import { openspec } from './openspec/index.js';
import { specKit } from './spec-kit/index.js';
import { superpowers } from './superpowers/index.js';
import { table } from './table/index.js';
import { taskFiles } from './task-files/index.js';
import { tasklist } from './tasklist/index.js';

/** In order of their claim to a file: a format never sees a path that an earlier one took. */
export const FORMATS: readonly Format[] = [
  backlogMd,
  atrium,
  frame,
  brainfile,
  openspec,
  kiro,
  specKit,
  gsd,
  bmad,
  superpowers,
  tasklist,
  embridge,
  taskFiles,
  table,
  checklist,
];
