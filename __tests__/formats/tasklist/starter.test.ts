import { starter } from '../../../src/formats/tasklist/starter/index.js';
import { UsageError } from '../../../src/model/index.js';
import { tasksOf } from '../../support/engine.js';
import { found } from './support.js';

const write = (options, settings?) => starter(options, settings)['TaskList.md'];
const firstId = (options, settings?) =>
  /^\| (\S*\d) /m.exec(write(options, settings).split('## Completed Tasks')[1])[1];

test.each([
  ['otp_genserver', 'OTP0001'],
  ['phoenix_web', 'PHX0101'],
  ['business_logic', 'CTX0201'],
  ['data_layer', 'DB0301'],
  ['infrastructure', 'INF0401'],
  ['testing', 'TST0501'],
])('%s has no findings, under strict too, and starts at %s', async (category, id) => {
  for (const options of [{ category }, { category, semantic: true, prefix: 'XYZ' }]) {
    expect(await found(write(options))).toEqual([]);
    expect(await found(write(options), { preset: 'strict' })).toEqual([]);
  }
  expect(firstId({ category, semantic: true })).toBe(id);
});

test.each([
  ...['core', 'features', 'documentation', 'testing', undefined].map((name) => ['v0.6', name]),
  ['generic', undefined],
  ['strict', undefined],
])('the preset %s with the category %s has no findings', async (preset, category) => {
  expect(await found(write({ preset, category }), { preset })).toEqual([]);
});

test('the generic one says nothing of Elixir', () => {
  expect(write({ preset: 'generic' })).not.toMatch(/ExUnit|Typespec|KPI|Error Handling|\{\{/i);
});

test('it shows a task in each stage, and both kinds of subtask', async () => {
  const tasks = await tasksOf(starter({ path: 'docs/plan.md', prefix: 'SSH' }, undefined));
  expect(tasks.map(({ key, status, at }) => `${at.path} ${key} ${status.text}`)).toEqual(
    [
      ...['SSH0102 In Progress', 'SSH0102-1 Planned'],
      ...['SSH0103 Planned', 'SSH0103a Planned', 'SSH0103b Planned', 'SSH0101 Completed'],
    ].map((task) => `docs/plan.md ${task}`),
  );
});

test("a category's prefix selects it", () => {
  expect(firstId({ prefix: 'DB' })).toBe('DB0301');
});

test('it follows the configuration', async () => {
  const settings = {
    valid_statuses: ['Open', 'Closed'],
    valid_priorities: ['P1', 'P2'],
    id_regex: '^[A-Z]+-\\d{3}$',
    rating_regex: '^[A-F]$',
    max_lines_per_function: 5,
    custom_categories: [{ name: 'ml', range: [700, 799], prefix: 'ML', sections: ['Data Set'] }],
  };
  const options = { category: 'ml', semantic: true };
  expect(await found(write(options, settings), settings)).toEqual([]);
  expect(firstId(options, settings)).toBe('ML-701');
  expect(Object.keys(starter({}, { default_path: 'plan.md' }))).toEqual(['plan.md']);
});

test.each([
  [{ prefix: 'ssh' }, 'gives no valid id'],
  [{ prefix: 'TOOLONG' }, 'gives no valid id'],
  [{ prefix: 'AB1' }, 'gives no valid id'],
  [{ prefix: 'DB', category: 'testing' }, 'stands for data_layer'],
  [{ category: 'datalayer' }, 'Did you mean data_layer?'],
  [{ category: 'core' }, 'There is no category "core"'],
  [{ preset: 'loose' }, 'There is no preset "loose"'],
  [{ preset: 'generic', category: 'testing' }, 'has no categories'],
  [{ preset: 'v0.6', semantic: true }, 'no prefix of its own'],
])('refuses %j', (options, message) => {
  expect(() => write(options)).toThrow(UsageError);
  expect(() => write(options)).toThrow(message);
});
