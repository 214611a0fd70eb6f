import { backlog, configured, taskList, verdicts } from '../support/boards.js';
import { changesOf, reviewFiles } from '../support/engine.js';
import { boardOf, WRITERS } from '../support/writers.js';

describe('policy/agent-completed', () => {
  const finish = async (config, people) => {
    const files = (status) => ({ ...configured(config), ...backlog({ number: 1, status }) });
    const { findings } = await reviewFiles(files('To Do'), files('Done'), people);
    return findings.map(({ rule, severity }) => `${rule} ${severity}`);
  };
  const policy = { policy: { agents: ['Copilot', 'agent-*-ci'] } };
  const blocked = ['policy/agent-completed error'];

  test('is off until it is configured', async () => {
    expect(await finish({}, { authors: ['helper[bot]'] })).toEqual([]);
    expect(
      await finish({ rules: { 'policy/agent-completed': 'notice' } }, { authors: ['helper[bot]'] }),
    ).toEqual(['policy/agent-completed notice']);
  });

  test.each([
    [['helper[bot]'], [], blocked],
    [['copilot'], [], blocked],
    [['maintainer', 'agent-7-ci'], [], blocked],
    [['agent-ci'], [], []],
    [['maintainer'], [], []],
    [['Copilot'], ['maintainer'], []],
    [['Copilot'], ['reviewer[bot]'], blocked],
    [['Copilot'], ['agent-2-ci'], blocked],
  ])('by %j, approved by %j', async (authors, approvers, expected) => {
    expect(await finish(policy, { authors, approvers })).toEqual(expected);
  });

  describe.each(['atrium', 'backlog-md', 'brainfile', 'task-files'])(
    'in %s, where the YAML of a task was invalid',
    (format) => {
      const [open, finished] = WRITERS[format].statuses;
      const brainfile = (title, done) => ({
        '.brainfile/brainfile.md': boardOf('brainfile', [])['brainfile.md'],
        '.brainfile/board/task-1.md': `---\nid: task-1\ntitle: ${title}\ncolumn: ${done ? finished : open}\n---\n`,
      });
      const files = (title, done) => ({
        ...configured(policy),
        ...(format === 'brainfile'
          ? brainfile(title, done)
          : boardOf(format, [{ number: 1, title, done }, { number: 2 }])),
      });
      const [invalid, valid] = ['Fix: the scale', '"Fix: the scale"'];

      test.each([
        ['it is finished as it stands', false, invalid, 1],
        ['it is finished and mended at once', false, valid, 1],
        ['it was finished, and is only mended', true, valid, 0],
      ])('%s', async (_, wasDone, title, finishes) => {
        const outcome = await reviewFiles(files(invalid, wasDone), files(title, true), {
          authors: ['Copilot'],
        });
        const blocking = outcome.findings.filter((each) => each.blocking).map(({ rule }) => rule);
        expect(blocking).toEqual(Array(finishes).fill('policy/agent-completed'));
        expect(changesOf(outcome)).toEqual(
          Array(finishes).fill(expect.stringContaining(`${open} → ${finished}`)),
        );
      });
    },
  );

  test('is not judged where there are no authors to judge, as in a merge queue', async () => {
    expect(await finish(policy, {})).toEqual([]);
  });

  test('counts a task that is added as finished, and not one that was finished before', async () => {
    const done = { number: 1, status: 'Done' };
    const base = { ...configured(policy), ...backlog(done) };
    const head = {
      ...configured(policy),
      ...backlog({ ...done, priority: 'low' }, { number: 2, status: 'Done' }),
    };
    expect(verdicts(await reviewFiles(base, head, { authors: ['Copilot'] }))).toEqual([
      'policy/agent-completed TASK-2',
    ]);
  });
});

test.each([
  ['To Do', 'In Progress', []],
  ['To Do', 'Done', ['policy/transition TASK-1']],
  ['In Progress', 'Done', []],
])('policy/transition from %s to %s', async (from, to, expected) => {
  const config = configured({ policy: { transitions: { 'To Do': ['In Progress'] } } });
  const files = (status) => ({ ...config, ...backlog({ number: 1, status }) });
  expect(verdicts(await reviewFiles(files(from), files(to)))).toEqual(expected);
});

test.each([
  ['warns of a move that it was meant to forbid', 'In Progres', 'To Do', ['warning']],
  ['lets a move pass that it allows', 'In Progres', 'Done', []],
  ['is left alone if it is far from every status', 'Review', 'To Do', []],
])('a name in policy.transitions that is no status %s', async (_, name, to, severities) => {
  const config = configured({ policy: { transitions: { [name]: ['Done'] } } });
  const files = (status) => ({ ...config, ...backlog({ number: 1, status }) });
  const { findings, conclusion } = await reviewFiles(files('In Progress'), files(to));
  expect(findings.map(({ severity }) => severity)).toEqual(severities);
  expect(conclusion).toBe('success');
});

test('a name in policy.transitions that is a status is no typo of a like one', async () => {
  const files = (status) => ({
    ...configured({ policy: { transitions: { 'Stage 2': [] } } }),
    ...backlog({ number: 1, status }),
    'backlog/config.yml': 'project_name: Shop\nstatuses: [Stage 1, Stage 2, Done]\n',
  });
  expect(verdicts(await reviewFiles(files('Stage 1'), files('Done')))).toEqual([]);
  expect(verdicts(await reviewFiles(files('Stage 2'), files('Done')))).toEqual([
    'policy/transition TASK-1',
  ]);
});

test.each([
  [
    'an Embridge list',
    'plan.md',
    (name) => `# ${name}\n- [ ] Log in\n\n<!-- embridge v0.2.2 -->\n`,
  ],
  [
    'a Brainfile column',
    'brainfile.md',
    (id) =>
      `---\ntitle: Shop\ncolumns:\n  - { id: ${id}, title: Open, tasks: [{ id: task-1, title: Log in }] }\n---\n`,
  ],
])('policy/transition lets %s be renamed', async (_, path, text) => {
  const config = configured({ policy: { transitions: { todo: ['doing'] } } });
  const files = (name) => ({ ...config, [path]: text(name) });
  const outcome = await reviewFiles(files('todo'), files('next'));
  expect(outcome).toMatchObject({ files: [{ path }], findings: [], changes: [] });
});

test('policy/task-removed minds only unfinished tasks', async () => {
  const base = backlog({ number: 1 }, { number: 2, status: 'Done' }, { number: 3 });
  expect(verdicts(await reviewFiles(base, backlog({ number: 3 })))).toEqual([
    'policy/task-removed TASK-1',
  ]);
});

test('policy/open-dependency names open dependencies and subtasks', async () => {
  const board = (status) =>
    backlog(
      { number: 1 },
      { number: 2, status, dependencies: ['TASK-1'] },
      { number: 2.1, parent_task_id: 'TASK-2' },
    );
  const { findings } = await reviewFiles(board('To Do'), board('Done'));
  expect(findings.map(({ message }) => message)).toEqual([
    'TASK-2 is finished, but TASK-1 and TASK-2.1 are still open. Finish or unlink them.',
  ]);
});

describe('id-collision', () => {
  const first = { number: 1 };
  const mail = { number: 2, title: 'Mail' };

  test('names the other task, and offers an id that is free on both sides', async () => {
    const tip = backlog(first, { number: 2, title: 'Fax' }, { number: 3 });
    const { findings } = await reviewFiles(backlog(first), backlog(first, mail, { number: 4 }), {
      tip,
    });
    expect(findings).toMatchObject([
      {
        rule: 'id-collision',
        path: 'backlog/tasks/task-2 - Mail.md',
        line: 2,
        column: 5,
        blocking: true,
      },
    ]);
    expect(findings[0].message).toMatch(
      /"Fax" \(backlog\/tasks\/task-2 - Fax\.md:2\)\. Use TASK-5\.$/,
    );
  });

  test('is not the same task arriving on both sides', async () => {
    const tip = backlog(first, { ...mail, status: 'Done' });
    expect((await reviewFiles(backlog(first), backlog(first, mail), { tip })).findings).toEqual([]);
  });

  test('is found within one file too', async () => {
    const list = (...more) => ({
      ...configured(),
      'TaskList.md': taskList({ id: 'SSH0001' }, ...more),
    });
    const outcome = await reviewFiles(list(), list({ id: 'SSH0002', title: 'Mail' }), {
      tip: list({ id: 'SSH0002', title: 'Fax' }),
    });
    expect(verdicts(outcome)).toEqual(['id-collision SSH0002']);
    expect(outcome.findings[0].message).toMatch(/Use SSH0003\.$/);
  });
});
