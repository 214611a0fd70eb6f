import { CONFIG, filesFor, reportOf, useAction } from '../support/action.js';

const world = useAction();

const change = (folder, box, name = folder) => ({
  [`openspec/changes/${folder}/tasks.md`]: `## 1. Work\n\n- ${box} 1.1 Build ${name}\n`,
  [`openspec/changes/${folder}/proposal.md`]: `## Why\n\nPeople ask for ${name}.\n`,
  [`openspec/changes/${folder}/.openspec.yaml`]: `schema: spec-driven\n# ${name}\n`,
});
const deleted = (files) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));
const ACTIVE = change('add-scale', '[ ]');
const ARCHIVED = change('archive/2026-05-04-add-scale', '[x]', 'add-scale');

describe('with 600 changes in the OpenSpec archive', () => {
  const archive = filesFor(600, (number) => change(`archive/2026-01-05-old-${number}`, '[x]'));

  test.each([
    ['ticking a task', change('add-scale', '[x]'), []],
    ['archiving a change', { ...deleted(ACTIVE), ...ARCHIVED }, []],
    ['copying a change', ARCHIVED, ['openspec/active-and-archived']],
  ])('%s takes at most 15 requests, and reads no other change', async (_, edit, rules) => {
    const pull = world.open({ ...archive, ...ACTIVE, [CONFIG]: 'fail-on: errors\n' }, edit);
    world.repository.commit('main', { 'README.md': '# Shop\n' });
    const report = reportOf(await world.run(pull));

    expect(report.findings.map(({ rule }) => rule)).toEqual(rules);
    expect(report.changes).not.toEqual([]);
    expect(world.asked().length).toBeLessThanOrEqual(15);
    const blobs = world.github.requests
      .flatMap(({ body }) => Object.keys(body?.variables ?? {}))
      .filter((name) => name.startsWith('blob'));
    expect(blobs.length).toBeGreaterThan(0);
    expect(blobs.length).toBeLessThanOrEqual(10);
  });
});
