import { backlog, configured, taskList, verdicts } from '../support/boards.js';
import { changesOf, fixture, reviewFiles } from '../support/engine.js';

const invalid = { id: 'SSH0001', status: 'Doing' };
const unrecognised = taskList(invalid).replaceAll(' Tasks', ' work');
const inPlan = (text) => ({ ...configured(), 'plan.md': text });

describe('a board that a change makes recognisable', () => {
  test.each([
    ['a heading', inPlan(taskList(invalid))],
    ['a new name', { ...configured(), 'TaskList.md': unrecognised }],
  ])('by %s keeps its tasks and old problems', async (_, head) => {
    const outcome = await reviewFiles(inPlan(unrecognised), head);
    expect(verdicts(outcome)).toContain('status-invalid SSH0001 (old)');
    expect(outcome).toMatchObject({ conclusion: 'success', changes: [] });
  });

  test('is still judged by what the change adds', async () => {
    const head = inPlan(taskList(invalid, { id: 'SSH0002', status: 'Doing' }));
    const outcome = await reviewFiles(inPlan(unrecognised), head);
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001 (old)', 'status-invalid SSH0002']);
    expect(changesOf(outcome)).toEqual(['added SSH0002: none → Doing']);
  });

  test('by its settings keeps them too', async () => {
    const { 'backlog/config.yml': name, ...files } = backlog(
      { number: 1, status: 'Done' },
      { number: 2, id: 'TASK-1' },
    );
    const base = {
      ...configured({ policy: { agents: [] } }),
      ...Object.fromEntries(
        Object.entries(files).map(([path, text]) => [path.replace('backlog', 'work'), text]),
      ),
    };
    const head = { ...base, 'backlog.config.yml': `${name}backlog_directory: work\n` };
    const outcome = await reviewFiles(base, head, { authors: ['helper[bot]'] });
    expect(outcome).toMatchObject({ relevant: true, findings: [], changes: [] });
  });

  test.each([
    ['frame', 'frame/project.toml'],
    ['brainfile', '.brainfile/brainfile.md'],
  ])('in %s has no task added by %s', async (format, settings) => {
    const head = fixture(`${format}/clean`);
    const { [settings]: text, ...base } = head;
    expect(text).toBeDefined();
    expect(await reviewFiles(base, head)).toMatchObject({ findings: [], changes: [] });
  });

  test('is checked under a configuration that comes with it', async () => {
    const head = inPlan(taskList(invalid, { id: 'SSH0002' }));
    const outcome = await reviewFiles({ 'plan.md': unrecognised }, head);
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001 (old)']);
  });

  test('is new if its file was prose', async () => {
    const outcome = await reviewFiles(inPlan('# Plan\n\nSoon.\n'), inPlan(taskList(invalid)));
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001']);
    expect(changesOf(outcome)).toEqual(['added SSH0001: none → Doing']);
  });
});

describe('a file that a change hands to another format', () => {
  const boxes = '- [ ] Pack the boxes\n- [ ] Bill the customer\n';
  const table = '| ID | Task | Status |\n| - | - | - |\n| T-1 | Weigh crates | Open |\n';
  const [before, after] = [boxes, `${table}\n${boxes}`].map((text) => ({ 'TASKS.md': text }));

  test('does not lose the tasks whose lines stay', async () => {
    const outcome = await reviewFiles(before, after);
    expect([changesOf(outcome), verdicts(outcome)]).toEqual([['added T-1: none → Open'], []]);
  });

  test('does not gain the tasks whose lines were there', async () => {
    expect(changesOf(await reviewFiles(after, before))).toEqual(['removed T-1: Open → none']);
  });
});
