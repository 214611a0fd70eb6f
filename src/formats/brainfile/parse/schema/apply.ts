import {
  LIMITS,
  groupBy,
  messageOf,
  type ParserProblem,
  type Location,
} from '../../../../model/index.js';
import { startOf } from '../../../../text/locate.js';
import { unreadableProblem } from '../../../../text/text-file.js';
import { shorten } from '../../../../text/wording.js';
import { toPlain, type YamlNode } from '../../../../text/yaml/index.js';
import { PRIORITIES, type BrainfileBoard, type BrainfileTask } from '../../board.js';
import { CompiledSchemas } from './compile.js';
import { Meter, OverBudget } from './meter.js';
import type { Schemas } from './sources.js';
import { causes, schemaProblem, type SchemaProblem } from './problems.js';

const BUILT_IN_ERRORS = new Set([
  'field-missing',
  'brainfile/invalid-type',
  'brainfile/invalid-template',
]);
/** A `$ref` to a URL is taken to match anything, which can make these keywords fail wrongly. */
const NEGATIONS = new Set(['not', 'oneOf']);

/** Validates the board and its tasks against the schemas that it names. */
export function applySchemas(
  { uses, files }: Schemas,
  found: Pick<BrainfileBoard, 'tasks' | 'problems'>,
): ParserProblem[] {
  const { tasks } = found;
  const isKnown = knownErrors(found);
  const owners = new Map<YamlNode | null, BrainfileTask>(tasks.map((task) => [task.node, task]));
  const byType = groupBy(tasks, (task) => task.fields.get('type') ?? null);
  const jobs = uses.flatMap(({ path, document, type }) => {
    const maps = type === null ? [document.map] : (byType.get(type) ?? []).map(({ node }) => node);
    return maps.flatMap((root) => (root ? { path, root } : []));
  });
  const keys = new Set<string>();
  for (const { root } of jobs) collectKeys(root, keys);

  let current = uses[0]?.path ?? '';
  try {
    const schemas = new CompiledSchemas(files, keys, new Meter());
    return jobs.flatMap(({ path, root }) => {
      current = path;
      return causes(schemas.validate(toPlain(root), path))
        .filter(({ keyword }) => !(schemas.isIncomplete && NEGATIONS.has(keyword)))
        .map((error) => schemaProblem(error, root, path, owners))
        .filter((problem) => !isKnown(problem));
    });
  } catch (thrown) {
    // A reference that leads back to itself overflows the stack before it runs out of steps.
    if (thrown instanceof OverBudget || thrown instanceof RangeError) {
      const reason = `applying this schema passes the limit of ${LIMITS.schemaSteps} steps, or never ends. Simplify its references and patterns.`;
      return [unreadableProblem(current, 1, reason)];
    }
    const [cause = ''] = messageOf(thrown).split('\n');
    const message = `The schema cannot be applied: ${shorten(cause.replace(/\.$/, ''), 200)}. Correct it, or a file that it refers to.`;
    return [{ rule: 'config-invalid', at: startOf(current), message }];
  }
}

function collectKeys(node: YamlNode, keys: Set<string>): void {
  if (node.kind === 'list') for (const item of node.items) collectKeys(item, keys);
  if (node.kind !== 'map') return;
  for (const [key, { value }] of node.entries) collectKeys(value, keys.add(key));
}

/**
 * The errors that built-in rules have already reported. A schema that restates such a rule adds no
 * second finding.
 */
function knownErrors({
  tasks,
  problems,
}: Pick<BrainfileBoard, 'tasks' | 'problems'>): (problem: SchemaProblem) => boolean {
  const mark = ({ path, line, column }: Location, missing = ''): string =>
    `${path}:${line}:${column} ${missing}`;
  const errors = problems.filter(({ rule, severity }) => BUILT_IN_ERRORS.has(rule) && !severity);
  const priorities = tasks
    .flatMap(({ origin, toValidate }) =>
      origin === 'embedded' ? (toValidate.priorities ?? []) : [],
    )
    .filter(({ text }) => !PRIORITIES.includes(text));
  const known = new Set([
    ...errors.map(({ rule, at, value }) =>
      mark(at, rule === 'field-missing' ? String(value).split('.').at(-1) : ''),
    ),
    ...priorities.map(({ at }) => mark(at)),
  ]);
  return ({ at, missing }) => known.has(mark(at, missing));
}
