import { reviewFiles } from '../support/engine.js';

const messages = ({ findings }) => findings.map(({ rule, message }) => `${rule}: ${message}`);

describe('a Spec Kit feature', () => {
  const features = (...folders) =>
    Object.fromEntries(folders.map((folder) => [`specs/${folder}/spec.md`, `# ${folder}\n`]));
  const found = async (base, head, options) =>
    messages(await reviewFiles(features(...base), features(...head), options));

  test('whose number the base branch has taken is offered the next free one', async () => {
    const tip = features('001-scale', '002-invoices', 'archive/003-fax');
    expect(await found(['001-scale'], ['001-scale', '002-labels'], { tip })).toEqual([
      'number-collision: The new feature "002-labels" has the number 002, which the base branch has meanwhile given to "002-invoices". Use 004.',
    ]);
  });

  test('whose number was taken all along is reported, and of two new ones the second', async () => {
    expect(await found(['001-a'], ['001-a', '001-b', '002-c', '002-d'])).toEqual([
      'number-collision: The new feature "001-b" has the number 001, which is already that of "001-a". Use 003.',
      'number-collision: The new feature "002-d" has the number 002, which is already that of "002-c". Use 004.',
    ]);
  });

  test('whose number another change takes names it, and is offered one that is free there too', async () => {
    const others = [['002-invoices'], ['003-fax']].map((folders) => ({
      head: features('001-scale', ...folders),
    }));
    expect(await found(['001-scale'], ['001-scale', '002-labels'], { others })).toEqual([
      'parallel-change: The new feature "002-labels" has the number 002, and so has "002-invoices" in pull request #1. Whichever is merged second needs another: 004 is free.',
    ]);
  });

  test.each([
    ['shared a number before', ['001-a', '001-b'], ['001-a', '001-b', '002-c']],
    ['is renamed', ['001-a', '001-b'], ['001-a', '001-c']],
    ['is archived', ['001-a', '001-b'], ['001-a', 'archive/001-b']],
    ['is in another folder of features', ['api/001-a'], ['api/001-a', 'web/001-b']],
    ['is named by date', ['2026-03-01-a'], ['2026-03-01-a', '2026-03-01-b']],
    ['is named by time', ['20260301-143022-a'], ['20260301-143022-a', '20260301-151500-b']],
  ])('that %s is not reported', async (_, base, head) => {
    expect(await found(base, head)).toEqual([]);
  });

  test('that the base branch has too, as after a squash merge, is not reported', async () => {
    expect(await found([], ['001-a'], { tip: features('001-a') })).toEqual([]);
  });

  test.each([
    [
      'a comment',
      { 'specs/001-b/spec.md': '# B <!-- tasklint-disable-line number-collision -->\n' },
    ],
    ['ignore', { '.github/tasklint.yml': 'ignore: [specs/001-b/**]' }],
    ['its level', { '.github/tasklint.yml': 'rules: { number-collision: off }' }],
  ])('can be silenced by %s', async (_, files) => {
    const { '.github/tasklint.yml': config = '' } = files;
    const base = { ...features('001-a'), '.github/tasklint.yml': config };
    expect(messages(await reviewFiles(base, { ...base, ...features('001-b'), ...files }))).toEqual(
      [],
    );
  });
});

describe('a GSD phase', () => {
  const roadmap = (...phases) => ({
    '.planning/ROADMAP.md': phases.map((phase) => `- [ ] **Phase ${phase}**\n`).join(''),
  });
  const BASE = roadmap('1: Scale');
  const OURS = roadmap('1: Scale', '2: Labels');

  test('whose number the base branch has taken is offered the next free one', async () => {
    const tip = roadmap('1: Scale', '02: Invoices', '2.1: Refunds', '999.1: Ideas');
    const { findings } = await reviewFiles(BASE, OURS, { tip });
    expect(findings).toMatchObject([
      {
        rule: 'number-collision',
        line: 2,
        message:
          'The new phase "Labels" has the number 2, which the base branch has meanwhile given to "Invoices". Use 3.',
      },
    ]);
  });

  test('whose number another change takes gets one finding', async () => {
    const others = [{ head: roadmap('1: Scale', '2: Invoices') }];
    expect(messages(await reviewFiles(BASE, OURS, { others }))).toEqual([
      'parallel-change: Phase 2 is also the id of "Invoices" in pull request #1. Whichever is merged second needs another id: Phase 3 is free.',
    ]);
  });

  test('that is renamed, or starts a new milestone from 1, is not reported', async () => {
    const milestone = (version, phase) => `## ${version}\n\n### Phase ${phase}\n\n`;
    const [first, second] = [milestone('v1.0', '1: Scale'), milestone('v2.0', '1: Labels')];
    const file = (text) => ({ '.planning/ROADMAP.md': text });
    expect([
      ...messages(await reviewFiles(BASE, roadmap('1: Weighing'))),
      ...messages(await reviewFiles(file(first), file(first + second))),
    ]).toEqual([]);
  });
});
