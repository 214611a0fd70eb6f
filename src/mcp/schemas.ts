import type { StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import * as z from 'zod/mini';
import { SEVERITIES, STATES } from '../model/index.js';

export const PAGE_SIZE = 100;
/** A task takes about 100 tokens of the agent's context. */
export const TASK_PAGE_SIZE = 25;
/** The status has up to five parts, each with a page of its own. */
export const STATUS_PAGE_SIZE = 10;
const LARGEST_PAGE = 500;

/**
 * A tool's input or output, as the SDK takes it. The JSON Schema names no dialect: clients refuse
 * one that they do not know, and these schemas mean the same in draft-07 and 2020-12.
 */
export function toolSchema<Shape extends z.core.$ZodShape>(
  shape: Shape,
): StandardSchemaWithJSON<z.input<z.ZodMiniObject<Shape>>, z.output<z.ZodMiniObject<Shape>>> {
  const schema = z.object(shape);
  const describe = (io: 'input' | 'output'): Record<string, unknown> => ({
    ...z.toJSONSchema(schema, { io }),
    $schema: undefined,
  });
  const jsonSchema = { input: () => describe('input'), output: () => describe('output') };
  return { '~standard': { ...schema['~standard'], jsonSchema } };
}

export const optional = <T extends z.ZodMiniType>(schema: T, text: string): z.ZodMiniOptional<T> =>
  z.optional(schema).check(z.describe(text));

const maybeText = z.nullable(z.string());

export const paths = optional(z.array(z.string()), 'Files or folders. By default, everything.');

export const paging = (
  size: number,
): Record<keyof Paging, z.ZodMiniOptional<z.ZodMiniNumberFormat>> => ({
  offset: optional(z.int().check(z.gte(0)), 'Where to start: the nextOffset of the last answer.'),
  limit: optional(
    z.int().check(z.gte(1), z.lte(LARGEST_PAGE)),
    `How many to give. By default, ${size}.`,
  ),
});

export interface Paging {
  readonly offset?: number;
  readonly limit?: number;
}

export function page<T>(items: readonly T[], { offset = 0, limit = PAGE_SIZE }: Paging): T[] {
  return items.slice(offset, offset + limit);
}

export function nextOffset(
  total: number,
  { offset = 0, limit = PAGE_SIZE }: Paging,
): number | null {
  return offset + limit < total ? offset + limit : null;
}

const place = { path: z.string(), line: z.int() };

export const finding = z.looseObject({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  ...place,
  column: z.int(),
  task: maybeText,
  message: z.string(),
  new: z.boolean(),
  blocking: z.boolean(),
  fixable: z.boolean(),
});

const change = z.looseObject({
  kind: z.string(),
  task: maybeText,
  title: z.string(),
  ...place,
  from: maybeText,
  to: maybeText,
  field: maybeText,
});

export const verdict = {
  conclusion: z.enum(['success', 'failure']),
  summary: z.string(),
  filesChecked: z.int(),
  findings: z.array(finding).check(z.describe('Those that block come first.')),
  totalFindings: z.int(),
  brief: z
    .array(z.string())
    .check(
      z.describe('What a reviewer is told: what to look at, what is left and what was asked.'),
    ),
  changes: z.array(change),
  totalChanges: z.int(),
  details: z.array(change).check(z.describe('Changes to other values, each named by "field".')),
  lists: z
    .array(z.looseObject({ kind: z.string(), name: z.string(), path: z.string() }))
    .check(z.describe('The lists that were added, removed, archived or moved as a whole.')),
  evidence: z
    .array(z.looseObject({ task: maybeText, ...place, done: z.boolean() }))
    .check(z.describe('The files that each finished task names, and whether they changed.')),
  requirements: z
    .array(z.looseObject({ kind: z.string(), id: z.string(), from: maybeText, to: maybeText }))
    .check(z.describe('Those that were added, changed or removed, or that no task cites.')),
  notes: z.array(z.string()),
  nextOffset: z.nullable(z.int()),
};

const taskFields = {
  id: maybeText,
  title: z.string(),
  status: maybeText,
  done: z.boolean(),
  ...place,
  format: z.string(),
  ready: z.boolean().check(z.describe('Work on it can start.')),
  state: z.nullable(z.enum(STATES)).check(z.describe('What its status means.')),
  tags: z.array(z.string()),
  archived: z.boolean(),
  board: z.string().check(z.describe('The list, feature or change that it belongs to.')),
  assignee: maybeText,
  priority: maybeText,
  waitsFor: z.array(z.string()).check(z.describe('The dependencies that are not done.')),
};

const tasks = z.array(z.looseObject(taskFields));

export const taskPage = {
  tasks,
  total: z.int(),
  open: z.int().check(z.describe('How many of the total remain to be done. They come first.')),
  nextOffset: z.nullable(z.int()),
  incomplete: z
    .boolean()
    .check(z.describe('Some tasks could not be read. tasklint_check says why.')),
  notes: z
    .array(z.string())
    .check(z.describe('The files that could not be read, or what was looked for.')),
};

const list = z.looseObject({
  name: z.string(),
  path: z.string(),
  format: z.string(),
  archived: z.boolean(),
  done: z.int(),
  total: z.int(),
  active: z.int(),
  blocked: z.int(),
  ready: z.int(),
  changed: maybeText,
});

export const statusPage = {
  summary: z.string(),
  lists: z.array(list).check(z.describe('Those that changed last come first.')),
  active: tasks,
  blocked: tasks,
  ready: tasks,
  changes: optional(z.array(change), 'What happened to the tasks, if "since" is given.'),
  totals: z
    .record(z.string(), z.int())
    .check(z.describe('The full length of each of these parts.')),
  nextOffset: z.nullable(z.int()),
  notes: z.array(z.string()),
};

export const taskDetails = {
  ...taskFields,
  rating: maybeText,
  parent: maybeText,
  dependencies: z.array(z.string()),
  subtasks: z.array(
    z.object({ id: maybeText, title: z.string(), status: maybeText, done: z.boolean() }),
  ),
  criteria: z.array(z.object({ text: z.string(), checked: z.boolean(), line: z.int() })),
  fields: z.record(z.string(), z.string()).check(z.describe('Its other values, by name.')),
  text: z.string().check(z.describe('All that is written for it. A very long one is cut.')),
  findings: z.array(finding),
};

export const freeId = { id: z.string(), board: z.string() };

export const ruleDetails = {
  id: z.string(),
  description: z.string(),
  why: z.string(),
  defaults: z.record(z.string(), z.string()).check(z.describe('Its severity in each format.')),
  tags: z.array(z.string()),
  documentation: z.string().check(z.describe('Markdown, with a wrong and a right example.')),
};
