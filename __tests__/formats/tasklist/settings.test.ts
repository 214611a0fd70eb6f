import { OPTIONS } from '../../../src/formats/tasklist/settings/options.js';
import { resolveSettings } from '../../../src/formats/tasklist/settings/resolve.js';
import { checkFiles, tasksOf } from '../../support/engine.js';
import { checkText, CLEAN, cleanWith, filesOf, found } from './support.js';

const judged = async (text, settings?) => {
  const { findings } = await checkText(text, settings);
  return [
    ...new Set(
      findings.map(({ rule, severity }) => `${severity} ${rule.replace('tasklist/', '')}`),
    ),
  ];
};
const withMetric = (line) => cleanWith(['- Call depth: 2', `- Call depth: 2\n- ${line}`]);
const renumbered = (id) => CLEAN.replaceAll('CTX0201', id);
const UNRATED = cleanWith(['| 4.5 |', '| - |']);
const NO_RULES = cleanWith(['**Business Rules**', 'Rules']);
const LIMIT = ['error kpi-limit'];
const SECTIONS = ['error category-sections-missing'];
const RANGE = ['error category-range'];
const MISMATCH = ['warning prefix-category-mismatch'];
const UNRATED_WARNING = ['warning task-rating-missing'];
const UNRATED_ERROR = ['error task-rating-missing'];

/** The key, its value, a text, and the findings without and with the key. */
const CASES = [
  ['preset', 'strict', UNRATED, UNRATED_WARNING, UNRATED_ERROR],
  ['valid_statuses', ['Planned', 'Completed'], CLEAN, [], ['error status-invalid']],
  [
    'active_status',
    'Blocked',
    cleanWith(['**: Completed\n**Priority', '**: Blocked\n**Priority']),
    ['warning table-mismatch'],
    ['warning table-mismatch', 'error in-progress-needs-subtasks'],
  ],
  ['done_status', 'Review', CLEAN, [], ['warning table-mismatch']],
  ['valid_priorities', ['High', 'Medium'], CLEAN, [], ['error priority-invalid']],
  ['id_regex', '^[A-Z]{3,7}\\d{4}$', renumbered('CONTEXT0201'), ['error id-format'], []],
  ['rating_regex', '~r/^[1-5]$/', CLEAN, [], ['error rating-invalid']],
  ['max_functions_per_module', 20, cleanWith(['module: 6', 'module: 40']), LIMIT, []],
  ['max_lines_per_function', 20, cleanWith(['function: 20', 'function: 40']), LIMIT, []],
  ['max_call_depth', 4, cleanWith(['depth: 2', 'depth: 8']), LIMIT, []],
  ['max_pattern_match_depth', 5, withMetric('Pattern match depth: 9'), LIMIT, []],
  ['max_genserver_state_complexity', 6, withMetric('GenServer state complexity: 11'), LIMIT, []],
  ['max_phoenix_context_boundaries', 4, withMetric('Phoenix context boundaries: 7'), LIMIT, []],
  ['max_ecto_query_complexity', 5, withMetric('Ecto query complexity: 9'), LIMIT, []],
  ['max_dialyzer_warnings', 1, withMetric('Dialyzer warnings: 1'), LIMIT, []],
  ['min_credo_score', 7.5, withMetric('Credo score: 7.5'), LIMIT, []],
  [
    'category_ranges',
    { business_logic: [700, 799], infrastructure: [400, 499] },
    renumbered('CTX0701'),
    RANGE,
    [],
  ],
  ['categories', ['infrastructure'], CLEAN, [], RANGE],
  [
    'custom_categories',
    [{ name: 'ml', range: [700, 799], prefix: 'ML', sections: ['Data Set'] }],
    renumbered('ML0701'),
    RANGE,
    SECTIONS,
  ],
  ['phoenix_web_sections', ['**Business Rules**'], renumbered('WEB0101'), SECTIONS, []],
  ['business_logic_sections', ['Context Boundaries'], NO_RULES, SECTIONS, []],
  ['data_layer_sections', [], renumbered('DB0301'), SECTIONS, []],
  ['enforce_category_sections', false, NO_RULES, SECTIONS, []],
  ['semantic_prefixes', { CTX: 'testing' }, CLEAN, [], MISMATCH],
  ['enable_semantic_prefixes', false, renumbered('DB0201'), MISMATCH, []],
  ['strict_mode', true, UNRATED, UNRATED_WARNING, UNRATED_ERROR],
  ['validation_level', 'lenient', NO_RULES, SECTIONS, []],
  ['disabled_validators', ['kpi_validator'], withMetric('Credo score: 2'), LIMIT, []],
  ['fail_on_warnings', true, renumbered('DB0201'), MISMATCH, ['error prefix-category-mismatch']],
];

describe('each key changes a result', () => {
  test.each(CASES)('%s: %j', async (key, value, text, without, withKey) => {
    expect(await judged(text)).toEqual(without);
    expect(await judged(text, { [key]: value })).toEqual(withKey);
  });

  test('planned_status', async () => {
    const unticked = async (settings?) =>
      (await tasksOf(filesOf(CLEAN, settings))).find(({ key }) => key === 'CTX0201b').status.text;
    expect(await unticked()).toBe('Planned');
    expect(await unticked({ planned_status: 'Blocked' })).toBe('Blocked');
  });

  test('default_path', async () => {
    const files = { 'plan.md': '### SSH0001: Log in' };
    const formats = async (more) => (await checkFiles({ ...files, ...more })).files;
    const taken = { path: 'plan.md', format: 'tasklist' };
    expect(await formats({})).not.toContainEqual(taken);
    const configuration = { '.github/tasklint.yml': 'tasklist: { default_path: ./plan.md }' };
    expect(await formats(configuration)).toContainEqual(taken);
  });

  test('and none is left out here', () => {
    const tested = [...CASES.map(([key]) => key), 'planned_status', 'default_path'];
    expect(tested.sort()).toEqual(Object.keys(OPTIONS.shape).sort());
  });
});

describe('custom statuses', () => {
  test.each([
    ['Todo, Doing, Done', 'Todo, Doing, Done'],
    ['Done, Doing, Todo', 'Todo, Doing, Done'],
    ['Open, Closed', 'Open, none, Closed'],
    ['Offen, In Arbeit, Erledigt', 'Offen, In Arbeit, Erledigt'],
    ['Backlog, Ready, Building, In Review, Live, Cancelled', 'Backlog, Building, Live'],
    ['To Do, Blocked, Done', 'To Do, none, Done'],
  ])('%s are planned, active and done as %s', (statuses, expected) => {
    const { roles } = resolveSettings({ valid_statuses: statuses.split(', ') });
    expect([roles.planned, roles.active ?? 'none', roles.done].join(', ')).toBe(expected);
  });

  const settings = { valid_statuses: ['Todo', 'Doing', 'Done'] };
  const renamed = (text) =>
    text
      .replaceAll('Planned', 'Todo')
      .replaceAll('In Progress', 'Doing')
      .replace(/Completed(?! Tasks)/g, 'Done');

  test('checkboxes and the completed table take them', async () => {
    expect(await found(renamed(CLEAN), settings)).toEqual([]);
    const tasks = await tasksOf(filesOf(renamed(CLEAN), settings));
    expect(tasks.slice(4).map(({ status, done }) => [status.text, done])).toEqual([
      ['Done', true],
      ['Todo', false],
      ['Done', true],
    ]);
  });

  test('the rules on active and finished tasks follow them', async () => {
    const started = cleanWith(['**: Completed\n**Priority', '**: In Progress\n**Priority']);
    expect(await found(renamed(started), settings)).toContain('in-progress-needs-subtasks 72:13');
    expect(await found(renamed(UNRATED), settings)).toEqual(['task-rating-missing 72:13']);
  });
});

describe('presets', () => {
  const PLAIN = [
    '## Current Tasks\n## Completed Tasks\n### APP0900: Log in',
    '**Description**: By passkey.\n**Status**: Planned\n**Priority**: Low\n**Dependencies**: None',
  ].join('\n');

  test('generic makes no Elixir demand, and the report points to it once', async () => {
    const { conclusion, notes } = await checkFiles({
      'a/TaskList.md': PLAIN,
      'b/TaskList.md': PLAIN,
    });
    expect(conclusion).toBe('failure');
    expect(notes).toEqual([expect.stringContaining('preset: generic')]);
    expect(await checkText(PLAIN, { preset: 'generic' })).toMatchObject({
      findings: [],
      notes: [],
    });
  });

  test('one forgotten section brings no hint', async () => {
    expect(await checkText(NO_RULES)).toMatchObject({ conclusion: 'failure', notes: [] });
  });

  test('generic applies the limits and ranges that are set', async () => {
    const settings = { preset: 'generic', max_call_depth: 1, category_ranges: { ops: [400, 499] } };
    expect(await judged(CLEAN, settings)).toEqual([
      ...LIMIT,
      ...RANGE,
      'warning kpi-limit-indirect',
    ]);
  });

  test('v0.6 has its own categories, sections and unscaled limits', async () => {
    const { findings } = await checkText(CLEAN.replaceAll('INF04', 'INF00'), { preset: 'v0.6' });
    const messages = findings.map(({ message }) => message).join('\n');
    expect(messages).toContain('INF0002 has no Simplicity Principle');
    expect(messages).toContain('**Content Strategy** and **Audience Analysis**');
    expect(messages).toContain('Functions per module is 6, over the limit of 5.');
  });
});

test.each([
  [{ id_regex: '^[A-Z' }, 2, 'Invalid regular expression'],
  [{ rating_regex: '(' }, 2, 'Invalid regular expression'],
  [{ max_call_depth: 0 }, 2, 'must be more than 0'],
  [{ valid_statuses: [] }, 2, 'may not be empty'],
  [{ valid_statusses: ['Todo'] }, 2, 'Did you mean valid_statuses?'],
  [{ done_status: 'Complete' }, 2, 'Did you mean Completed?'],
  [{ planned_status: 'Review', done_status: 'Review' }, 3, 'has another role'],
  [{ semantic_prefixes: { API: 'phoenix' } }, 3, '"phoenix" is not a category'],
  [{ categories: ['tests'] }, 3, '"tests" is not a category'],
  [{ category_ranges: { a: [9, 1] } }, 4, 'lower number first'],
  [{ category_ranges: { a: [1, 10], b: [10, 20] } }, 7, 'both hold the number 10'],
  [{ preset: 'v0.6', data_layer_sections: ['Schema'] }, 4, 'no category data_layer'],
])('refuses %j', async (settings, line, message) => {
  expect((await checkText(CLEAN, settings)).findings).toMatchObject([
    { rule: 'config-invalid', line, message: expect.stringContaining(message) },
  ]);
});

test('under generic a row needs no block, and a task in progress no subtasks', async () => {
  const row = '| CTX0202 | Void an order | In Progress | Low | - | - |\n';
  const text = cleanWith(
    ['| CTX0201 |', `${row}| CTX0201 |`],
    ['| INF0401 |', `${row.replace('0202', '0203')}| INF0401 |`],
    ['| Planned |', '| In Progress |'],
    ['\nPlanned', '\nIn Progress'],
  ).replace(/^- \[.\].*\n/gm, '');
  expect((await judged(text)).sort()).toEqual([
    'error in-progress-needs-subtasks',
    'error task-details-missing',
    'warning completed-details-missing',
  ]);
  expect(await judged(text, { preset: 'generic' })).toEqual([]);
});

test.each([
  [['Content Strategy', 'Audience Analysis'], undefined],
  [['Documentation Scope', 'Target Audience', 'Related Documents'], undefined],
  [['Documentation Scope', 'Target Audience'], 'needs **Related Documents**,'],
  [[], 'needs **Content Strategy** and **Audience Analysis**,'],
])('under v0.6 a documentation task with %j', async (labels, message) => {
  const text = ['### DOC0201: Guide', ...labels.map((label) => `**${label}**: Some.`)].join('\n');
  const { findings } = await checkText(text, { preset: 'v0.6' });
  const finding = findings.find(({ rule }) => rule === 'tasklist/category-sections-missing');
  expect(finding?.message).toEqual(message && expect.stringContaining(message));
});

describe("TaskValidator's own settings", () => {
  const SETTINGS = 'import Config\n\nconfig :task_validator,\n  valid_statuses: ["Todo"]\n';
  const notesWith = async (text, settings?) =>
    (await checkFiles({ ...filesOf(CLEAN, settings), 'config/config.exs': text })).notes;

  test('get a note that they are not read', async () => {
    expect(await notesWith(SETTINGS)).toEqual([
      expect.stringMatching(/config\/config\.exs.*from-taskvalidator\.md/),
    ]);
  });

  test('get none once tasklint has its own, or where they are commented out', async () => {
    expect(await notesWith(SETTINGS, { preset: 'strict' })).toEqual([]);
    expect(await notesWith('# config :task_validator, strict_mode: true\n')).toEqual([]);
  });
});
