import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventOf } from '../../scripts/stand-in/events.js';
import { failWith } from '../../scripts/stand-in/faults.js';
import { uploadSarif } from '../../scripts/stand-in/upload-sarif.js';
import { LIMITS } from '../../src/model/index.js';
import { CLEAN, filesFor, MISTAKE, mistakes, reportOf, useAction } from '../support/action.js';
import { BACKLOG, backlogTask, CONFIG, PROGRESS, todo, warningsOf } from '../support/action.js';

const world = useAction();
const THE_MISTAKE = ['failure id-duplicate TODO.md:5'];
const wrong = MISTAKE['TODO.md'];
const prose = (bytes) => `${'word '.repeat(199)}\n\n`.repeat(Math.ceil(bytes / 997));

describe('no task file is missed', () => {
  test('among more than 3,000 changed files', async () => {
    const code = filesFor(3100, (number) => ({ [`A/${number}.js`]: `${number}\n` }));
    await world.run(world.open(CLEAN, { ...code, ...MISTAKE }));
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test('in a truncated tree, whose shared folders are listed once', async () => {
    const code = filesFor(24, (number) => ({ [`a/${number % 4}/${number}.js`]: `${number}\n` }));
    world.repository.treeLimit = 10;
    await world.run(world.open(code, { 'z/deep/TODO.md': wrong }));
    expect(world.marks).toEqual(['failure id-duplicate z/deep/TODO.md:5']);
    const listings = world.github.requests
      .filter(({ operation }) => operation === 'git/get-tree')
      .map(({ path, query }) => path + query.recursive);
    expect(listings).toEqual([...new Set(listings)]);
  });

  test('by passing when a folder cannot be listed in full', async () => {
    world.repository.treeLimit = 2;
    const job = await world.run(world.open({ A: '', B: '' }, MISTAKE));
    expect(job.exitCode).toBe(1);
    expect(world.checkRun.summary).toContain('a folder has more entries than GitHub will list');
  });

  test('whatever its name', async () => {
    const folders = ['100% done', 'a b', 'a#b', 'a,b', 'café', 'x (y)?'];
    const change = Object.fromEntries(folders.map((folder) => [`${folder}/TODO.md`, wrong]));
    const pull = world.open(CLEAN, change);
    await world.run(pull);
    expect(world.checkRun.annotations.map(({ path }) => path)).toEqual(Object.keys(change));
    const linked = [...pull.comments[0].body.matchAll(/\]\((http[^)\s]+#L5)\)/g)].map(([, url]) =>
      decodeURIComponent(new URL(url).pathname).split(`${pull.head}/`).at(-1),
    );
    expect([...new Set(linked)]).toEqual(Object.keys(change));

    const job = await world.run(pull, { as: { login: 'maintainer' } });
    expect(job.commands.flatMap(({ properties }) => properties.file ?? [])).toEqual(
      Object.keys(change),
    );
  });

  test('in a repository with SHA-256 ids', async () => {
    await world.reset({ objectFormat: 'sha256' });
    await world.run(world.open(CLEAN, MISTAKE));
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(world.asked('git/get-blob')).toEqual([]);
  });
});

describe('a file is read byte for byte', () => {
  test('past the length at which GraphQL and the contents API cut it short', async () => {
    const text = `${prose(1_100_000)}${wrong}`;
    await world.run(world.open(CLEAN, { 'TODO.md': text }));
    expect(world.marks).toEqual([`failure id-duplicate TODO.md:${text.split('\n').length - 1}`]);
  });

  test('in any encoding', async () => {
    const text = wrong.replace('Reset', 'Café');
    const pull = world.open(CLEAN, {
      'bom/TODO.md': `\ufeff${text}`,
      'crlf/TODO.md': text.replaceAll('\n', '\r\n'),
      'latin/TODO.md': Buffer.from(text, 'latin1'),
      'utf16/TODO.md': Buffer.from(`\ufeff${text}`, 'utf16le'),
    });
    const { findings, changes } = reportOf(await world.run(pull));
    expect(findings.map(({ line, column }) => [line, column])).toEqual(Array(4).fill([5, 7]));
    expect(changes.filter(({ title }) => title === 'Café')).toHaveLength(4);
    expect(world.asked('git/get-blob')).toHaveLength(2);
  });

  test('when GraphQL gives other text, or errors for some files', async () => {
    world.github.fault('graphql/Blobs', async ({ proceed }) => {
      const { data } = (await proceed()).body;
      data.repository.blob0 = { text: CLEAN['TODO.md'].toUpperCase() };
      data.repository.blob1 = null;
      return {
        body: { data, errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', message: 'Too heavy' }] },
      };
    });
    const lists = filesFor(12, (number) => ({ [`${number}/TODO.md`]: `${wrong}\n${number}\n` }));
    await world.run(world.open(CLEAN, lists));
    expect(world.marks).toHaveLength(12);
    expect(world.asked('git/get-blob')).toHaveLength(2);
  });

  test('when GraphQL is not available', async () => {
    world.github.fault('graphql/Blobs', failWith(404, 'Not Found'), { times: Infinity });
    await world.run(world.open(CLEAN, MISTAKE));
    expect(world.marks).toEqual(THE_MISTAKE);
  });

  test('or the check fails', async () => {
    world.github.fault('git/get-blob', () => ({ body: Buffer.from(CLEAN['TODO.md']) }));
    const job = await world.run(
      world.open(CLEAN, { 'TODO.md': Buffer.from(`${wrong}é`, 'latin1') }),
    );
    expect(job.exitCode).toBe(1);
    expect(job.log).toContain('Could not read TODO.md: the bytes that arrived are not those');
  });
});

describe('what is not a task file in git itself', () => {
  test('is not followed if it is a symbolic link or a submodule', async () => {
    const change = {
      'TODO.md': { symlink: 'notes.txt' },
      'TASKS.md': { submodule: 'a'.repeat(40) },
    };
    const job = await world.run(world.open({ ...CLEAN, 'notes.txt': wrong }, change));
    expect(job.exitCode).toBe(0);
    expect(job.summary).toContain(
      'TODO.md is a symbolic link or a submodule, so it was not checked',
    );
  });

  test('fails the check if it is an LFS pointer', async () => {
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 9\n`;
    const job = await world.run(world.open(CLEAN, { 'TODO.md': pointer }));
    expect(job.exitCode).toBe(1);
    expect(world.marks).toEqual(['failure file-unreadable TODO.md:1']);
  });
});

test('of files past the size limit only the start is fetched, and only a task file fails', async () => {
  // The answer never ends, so only a client that stops reading gets on.
  const unending = async ({ proceed, response }) => void response.write((await proceed()).body);
  world.github.fault('git/get-blob', unending, { times: Infinity });
  const filler = prose(LIMITS.fileBytes + 100_000);
  await world.run(world.open(CLEAN, { 'TODO.md': wrong + filler, 'manual.md': filler }));
  expect(world.marks).toEqual(['failure file-unreadable TODO.md:1']);
  expect(world.checkRun.annotations[0].message).toContain('10 MB');
});

describe('many findings', () => {
  const endsInWholeRows = (markdown) =>
    markdown.split('\n').every((line) => !line.startsWith('|') || line.endsWith('|'));

  test('700 errors give 700 annotations, and shortened summaries with true totals', async () => {
    const pull = world.open(CLEAN, {
      'TODO.md': null,
      'タスク一覧/TODO.md': mistakes(700)['TODO.md'],
    });
    const job = await world.run(pull);

    expect(new Set(world.marks).size).toBe(700);
    expect(world.marks).toHaveLength(700);
    expect(world.asked('checks/')).toHaveLength(14);
    expect(world.checkRun).toMatchObject({ conclusion: 'failure', title: '700 new errors' });
    for (const markdown of [pull.comments[0].body, world.checkRun.summary]) {
      expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
      expect(markdown).toContain('700 new errors');
      expect(markdown).toContain('/acme/shop/actions/runs/1');
      expect(endsInWholeRows(markdown)).toBe(true);
    }
    expect(job.summary.match(/is also used/g)).toHaveLength(700);
  });

  test('SARIF keeps the worst 25,000, and says so', async () => {
    const warnings = todo(...Array.from({ length: 25_000 }, (_, index) => `[] Item ${index}`));
    world.repository.commit('main', { 'A/TODO.md': warnings, ...mistakes(3) });
    const inputs = { 'sarif-file': 'tasks.sarif' };
    const job = await world.run(eventOf(world.repository, 'schedule'), { inputs });

    const log = JSON.parse(readFileSync(join(job.workspace, 'tasks.sarif'), 'utf8'));
    const [{ results, invocations }] = log.runs;
    expect(uploadSarif(log, job.workspace).alerts).toHaveLength(25_000);
    expect(results.filter(({ level }) => level === 'error')).toHaveLength(3);
    expect(warningsOf(job)).toEqual([expect.stringContaining('leaves out 3 findings')]);
    expect(invocations[0].toolExecutionNotifications).toEqual([
      { level: 'warning', message: { text: warningsOf(job)[0] } },
    ]);
  });

  test('a job summary keeps within its own limit, and annotations within the rate limit', async () => {
    const path = `${'タスク一覧'.repeat(8)}/TODO.md`;
    const job = await world.run(world.open(CLEAN, { [path]: mistakes(2510)['TODO.md'] }));
    expect(job.summary).toContain('2510 new errors');
    expect(job.summary.match(/is also used/g).length).toBeLessThan(2510);
    expect(endsInWholeRows(job.summary)).toBe(true);
    expect(world.marks).toHaveLength(2500);
    expect(world.checkRun.summary).toMatch(/Not marked on their lines: 10 problems\.$/);
  });
});

describe('a board of 700 files', () => {
  const board = (fields) => filesFor(700, (number) => backlogTask(number, fields));

  test.each([
    ['one changed', backlogTask(7, { status: 'Done' })],
    ['all changed', board({ status: 'Done' })],
  ])('with %s takes at most 30, and no blob is read twice', async (_, change) => {
    const base = { ...BACKLOG, ...board(), [CONFIG]: 'fail-on: errors\n' };
    const pull = world.open(base, { ...change, ...backlogTask(701, { title: 'Ours' }) });
    world.repository.commit('main', backlogTask(701, { title: 'Theirs' }));
    await world.run(pull);

    expect(world.marks).toEqual(['failure id-collision backlog/tasks/task-701 - Ours.md:2']);
    expect(world.asked().length).toBeLessThanOrEqual(30);
    const blobs = world.github.requests
      .flatMap(({ body }) => Object.entries(body?.variables ?? {}))
      .flatMap(([name, id]) => (name.startsWith('blob') ? [id] : []));
    expect(blobs.length).toBeGreaterThan(700);
    expect(new Set(blobs).size).toBe(blobs.length);
  });
});

test('an agent with no account is found even in the 260th commit', async () => {
  const pull = world.open({ ...CLEAN, [CONFIG]: "policy:\n  agents: ['Build Agent']\n" }, PROGRESS);
  for (let number = 2; number < 260; number++) pull.push({});
  pull.push({}, { author: 'Build Agent' });
  await world.run(pull);
  expect(world.marks).toEqual(['failure policy/agent-completed TODO.md:3']);
});

test('a pull request is not blocked by 1,500 old errors, and they are not marked', async () => {
  const base = mistakes(1500);
  const job = await world.run(
    world.open(base, { 'TODO.md': `${base['TODO.md']}- [ ] T001 Log in\n` }),
  );
  expect(job.outputs).toMatchObject({ conclusion: 'success', errors: '0' });
  expect(reportOf(job).findings).toHaveLength(1500);
  expect(world.marks).toEqual([]);
});
