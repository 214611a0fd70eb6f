import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateAction, validateWorkflow } from '@action-validator/core';
import { parse } from 'yaml';
import { WORKFLOW } from '../../src/cli/workflow.js';
import { workflowsIn } from '../support/action.js';
import { ROOT } from '../support/engine.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: folder !== '.' })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

const action = parse(read('action.yml'));
const workflows = [
  ['tasklint init --workflow', WORKFLOW],
  ...filesIn('.github/workflows', '.yml').map((path) => [path, read(path)]),
  ...[...filesIn('.', '.md'), ...filesIn('docs', '.md')].flatMap((path) =>
    workflowsIn(path).map((text, index) => [`${path}, workflow ${index + 1}`, text]),
  ),
];

test('action.yml is valid', () => {
  // The validator's schema is older than the node24 runtime.
  expect(action.runs.using).toBe('node24');
  expect(validateAction(read('action.yml').replace('node24', 'node20')).errors).toEqual([]);
});

test('docs/action.md lists every input and output', () => {
  const listed = [...read('docs/action.md').matchAll(/^\| `([\w-]+)` /gm)].map(([, name]) => name);
  expect(listed).toEqual(
    expect.arrayContaining(Object.keys({ ...action.inputs, ...action.outputs })),
  );
});

test.each(workflows)('%s is valid, and passes only inputs that exist', (_, text) => {
  expect(validateWorkflow(text).errors).toEqual([]);
  const given = Object.values(parse(text).jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => uses === './' || uses?.includes('/tasklint@'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(given.filter((name) => !(name in action.inputs))).toEqual([]);
});

test('the validator refuses a wrong workflow', () => {
  expect(validateWorkflow(WORKFLOW.replace('runs-on', 'run-on')).errors).not.toEqual([]);
});
