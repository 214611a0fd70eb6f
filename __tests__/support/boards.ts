import { stringify } from 'yaml';

export const CONFIG = '.github/tasklint.yml';

/** A configuration under which `taskList` is clean, with these keys besides. */
export const configured = (keys = {}) => ({
  [CONFIG]: stringify({ ...keys, tasklist: { preset: 'generic', ...keys.tasklist } }),
});

/** A TaskList.md of `{ id, title, status, priority, after, rating, more }`. `after` are dependencies. */
export function taskList(...tasks) {
  const full = tasks.map((task) => ({
    title: `Work on ${task.id}`,
    status: 'Planned',
    priority: 'High',
    ...task,
  }));
  const table = (name, rows) => [
    `## ${name} Tasks`,
    '',
    '| ID | Description |',
    '| --- | --- |',
    ...rows.map(({ id, title }) => `| ${id} | ${title} |`),
    '',
  ];
  const block = ({ id, title, status, priority, after = [], rating, more = [] }) => [
    `### ${id}: ${title}`,
    '',
    '**Description**: What the title says.',
    `**Status**: ${status}`,
    `**Priority**: ${priority}`,
    `**Dependencies**: ${after.join(', ') || 'None'}`,
    ...(rating || status === 'Completed' ? [`**Review Rating**: ${rating ?? '4.0'}`] : []),
    ...more,
    '',
  ];
  const isDone = ({ status }) => status === 'Completed';
  return [
    ...table(
      'Current',
      full.filter((task) => !isDone(task)),
    ),
    ...table('Completed', full.filter(isDone)),
    '## Task Details',
    '',
    ...full.flatMap(block),
  ].join('\n');
}

/** A Backlog.md project of `{ number, title, status, folder, …other front matter }`. */
export function backlog(...tasks) {
  const files = tasks.map(({ number, title = `Job ${number}`, folder = 'tasks', ...fields }) => [
    `backlog/${folder}/task-${number} - ${title.replace(/\W+/g, '-')}.md`,
    `---\n${stringify({ id: `TASK-${number}`, title, status: 'To Do', ...fields })}---\n`,
  ]);
  return { 'backlog/config.yml': 'project_name: Shop\n', ...Object.fromEntries(files) };
}

/** `rule task` for each finding, with `(old)` after an old one. */
export const verdicts = ({ findings }) =>
  findings.map(({ rule, task, ...finding }) =>
    [rule, task, !finding.new && '(old)'].filter(Boolean).join(' '),
  );
