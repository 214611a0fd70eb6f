import { verdicts } from '../support/boards.js';
import { marks, reviewFiles } from '../support/engine.js';

const lines = (...all) => `${all.flat().join('\n')}\n`;
const STEPS = ['- [ ] 1. Dig', '- [ ] 2. Plant', '- [ ] 3. Water'];
const kiro = (name, ...items) => ({ [`.kiro/specs/${name}/tasks.md`]: lines(...items) });

describe('a list that the base branch has moved', () => {
  const base = kiro('beds', STEPS);

  test('is merged there, and reported where the change has it', async () => {
    const tip = kiro('garden', '- [ ] 4. Rake', STEPS);
    const outcome = await reviewFiles(base, kiro('beds', STEPS, '- [ ] 4. Rake'), { tip });
    expect(marks(outcome)).toEqual(['id-duplicate .kiro/specs/beds/tasks.md:4:7']);
  });

  test('still holds the ids that it has given out', async () => {
    const tip = kiro('garden', STEPS, '- [ ] 4. Prune');
    const outcome = await reviewFiles(base, kiro('beds', STEPS, '- [ ] 4. Rake'), { tip });
    expect(verdicts(outcome)).toEqual(['id-collision 4']);
  });
});

describe("a feature's specification is merged with its list", () => {
  const requirement = (number) => [
    `### Requirement ${number}`,
    '',
    '1. WHEN it rains THEN stop',
    '',
  ];
  const spec = (title, ...numbers) => ({
    '.kiro/specs/beds/requirements.md': lines(`# ${title}`, '', numbers.flatMap(requirement)),
  });
  const citing = kiro('beds', STEPS, '  - _Requirements: 2.1_');

  test('so a requirement that the change adds is there', async () => {
    const base = { ...kiro('beds', STEPS), ...spec('Bedz', 1) };
    const tip = { ...base, ...spec('Beds', 1) };
    expect(
      verdicts(await reviewFiles(base, { ...citing, ...spec('Bedz', 1, 2) }, { tip })),
    ).toEqual([]);
  });

  test('so one that it removes is missed by a task of the base branch', async () => {
    const base = { ...kiro('beds', STEPS), ...spec('Beds', 1, 2) };
    const outcome = await reviewFiles(
      base,
      { ...base, ...spec('Beds', 1) },
      { tip: { ...base, ...citing } },
    );
    expect(verdicts(outcome)).toEqual(['kiro/requirement-unknown']);
  });
});

test('a change that the base branch has archived meanwhile would be in both places', async () => {
  const list = lines('- [x] 1.1 Dig');
  const outcome = await reviewFiles(
    {},
    { 'openspec/changes/beds/tasks.md': list },
    {
      tip: { 'openspec/changes/archive/2026-03-01-beds/tasks.md': list },
    },
  );
  expect(marks(outcome)).toContain(
    'openspec/active-and-archived openspec/changes/beds/tasks.md:1:1',
  );
});

test.each([
  ['tasks/1-a.md', 'tasks/1-b.md'],
  ['tasks/1-b.md', 'tasks/1-a.md'],
])(
  "a task that both sides add is reported in %s, and names the base branch's %s",
  async (ours, theirs) => {
    const task = lines('---', 'id: T-1', 'title: Dig', 'status: todo', '---');
    const { findings } = await reviewFiles({}, { [ours]: task }, { tip: { [theirs]: task } });
    expect(findings).toMatchObject([
      { path: ours, message: expect.stringContaining(`at ${theirs}`) },
    ]);
  },
);

test('edits at both ends of a long list with repeated lines are merged', async () => {
  const steps = Array.from({ length: 3000 }, (_, n) => [
    `- [ ] ${n + 1}. Row ${n}`,
    '  - Weed it',
  ]).flat();
  const outcome = await reviewFiles(kiro('beds', steps), kiro('beds', '- [ ] 9999. Rake', steps), {
    tip: kiro('beds', steps, '- [ ] 9999. Rake'),
  });
  expect(verdicts(outcome)).toEqual(['id-duplicate 9999']);
});
