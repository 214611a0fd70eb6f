const text = (...lines) => `${lines.flat(Infinity).join('\n')}\n`;
const padded = (number) => String(number).padStart(3, '0');
const when = (condition, ...lines) => (condition ? lines : []);

/** A file for each task. Where a number repeats, the name takes the task's `suffix` or its position. */
function filePerTask(tasks, pathOf, frontMatterOf) {
  const seen = new Set();
  return Object.fromEntries(
    tasks.map((task, index) => {
      const path = pathOf(task.number, task.suffix ?? (seen.has(task.number) ? `-${index}` : ''));
      if (!task.suffix) seen.add(task.number);
      return [path, text('---', frontMatterOf(task), '---')];
    }),
  );
}

/** A format whose board is one list of boxes, with these files beside it. */
const boxList = (path, idOf, beside = {}) => ({
  idOf,
  statuses: ['open', 'done'],
  write: (tasks) => ({
    ...beside,
    [path]: text(
      ['# To do', ''],
      tasks.map(({ id, title, box }) => `- ${box} ${id} ${title}`),
    ),
  }),
});

/** For each format: a task's id, its open and its finished status, and a board of such tasks. */
export const WRITERS = {
  atrium: {
    idOf: (number) => `feat-work-${padded(number)}`,
    statuses: ['todo', 'done'],
    write: (tasks) =>
      filePerTask(
        tasks,
        (number, copy) => `backend/tasks/feat-work${copy}-${padded(number)}.md`,
        ({ id, title, status, needs }) => [
          [`id: ${id}`, `title: ${title}`, `status: ${status}`, 'priority: low', 'type: backend'],
          when(needs.length, 'depends_on:', ...needs.map((other) => `  - ${other}`)),
          ['activity_log:', "  - timestamp: '2026-03-05T16:45:10.250Z'"],
          '    action: Task created by maintainer',
        ],
      ),
  },
  'backlog-md': {
    idOf: (number) => `TASK-${number}`,
    statuses: ['To Do', 'Done'],
    write: (tasks) => ({
      'backlog/config.yml': text('project_name: Shop'),
      ...filePerTask(
        tasks,
        (number, copy) => `backlog/tasks/task-${number} - Work${copy}.md`,
        ({ id, title, status, needs }) => [
          [`id: ${id}`, `title: ${title}`, `status: ${status}`],
          when(needs.length, 'dependencies:', ...needs.map((other) => `  - ${other}`)),
        ],
      ),
    }),
  },
  bmad: {
    idOf: (number) => `Story 1.${number}`,
    statuses: ['ready-for-dev', 'done'],
    write: (tasks) => ({
      'stories/sprint-status.yaml': text(
        'development_status:',
        tasks.map(({ number, status }) => `  1-${number}: ${status}`),
      ),
      ...Object.fromEntries(
        tasks.map(({ number, id, title, status }) => [
          `stories/1-${number}.md`,
          text(`# ${id}: ${title}`, '', `Status: ${status}`),
        ]),
      ),
    }),
  },
  brainfile: {
    idOf: (number) => `task-${number}`,
    statuses: ['todo', 'done'],
    write(tasks) {
      const entry = ({ id, title, needs }) => [
        [`      - id: ${id}`, `        title: ${title}`],
        when(needs.length, `        blockedBy: [${needs.join(', ')}]`),
      ];
      const column = (name) => {
        const own = tasks.filter(({ status }) => status === name);
        const list = own.length > 0 ? ['    tasks:', own.map(entry)] : '    tasks: []';
        return [`  - id: ${name}`, `    title: ${name}`, list];
      };
      const columns = this.statuses.map(column);
      return { 'brainfile.md': text('---', 'title: Shop', 'columns:', columns, '---') };
    },
  },
  checklist: boxList('TODO.md', (number) => `T${padded(number)}`),
  embridge: {
    idOf: (number) => `task-${number}`,
    statuses: ['open', 'done'],
    write: (tasks) => ({
      'plan.md': text(
        '# open',
        tasks.map(({ id, title, box }) => [`- ${box} ${title}`, `id: ${id}`]),
        ['', '<!-- format: Embridge v0.2.2 -->'],
      ),
    }),
  },
  frame: {
    idOf: (number) => `API-${padded(number)}`,
    statuses: ['todo', 'done'],
    write(tasks) {
      const entry = ({ id, title, box, done, needs }) => [
        [`- ${box} \`${id}\` ${title}`, '  - added: 2026-05-10'],
        when(needs.length, `  - dep: ${needs.join(', ')}`),
        when(done, '  - resolved: 2026-05-12'),
      ];
      const section = (name, own) => ['', `## ${name}`, '', own.map(entry)];
      const [open, finished] = [false, true].map((is) => tasks.filter(({ done }) => done === is));
      return {
        'frame/project.toml': text(
          ['[project]', 'name = "shop"', '[[tracks]]', 'id = "api"', 'name = "API"'],
          ['state = "active"', 'file = "tracks/api.md"', '[ids.prefixes]', 'api = "API"'],
        ),
        'frame/tracks/api.md': text('# API', section('Backlog', open), section('Done', finished)),
      };
    },
  },
  gsd: {
    idOf: (number) => `${1 + Math.floor(number / 1000)}-${padded(number % 1000)}`,
    statuses: ['open', 'done'],
    write: (tasks) => ({
      '.planning/ROADMAP.md': text(
        ['# The plans from phase 1 on', ''],
        tasks.map(({ id, title, box }) => `- ${box} ${id}-PLAN.md — ${title}`),
      ),
    }),
  },
  kiro: boxList('.kiro/specs/shop/tasks.md', (number) => `1.${number}`),
  openspec: boxList('openspec/changes/shop/tasks.md', (number) => `1.${number}`),
  'spec-kit': boxList('specs/001-shop/tasks.md', (number) => `T${padded(number)}`, {
    'specs/001-shop/spec.md': text('# Shop'),
  }),
  superpowers: {
    idOf: (number) => `Task ${number}`,
    statuses: ['open', 'done'],
    // Until some step is ticked, no task has a status.
    write: (tasks) => ({
      'docs/superpowers/plans/shop.md': text(
        ['# Shop', '', '### Task 0: Start', '', '- [x] Step 1'],
        tasks.map(({ id, title, box }) => ['', `### ${id}: ${title}`, '', `- ${box} Step 1`]),
      ),
    }),
  },
  table: {
    idOf: (number) => `T-${number}`,
    statuses: ['To do', 'Done'],
    write: (tasks) => ({
      'BACKLOG.md': text(
        ['| ID | Task | Status | Depends on |', '| --- | --- | --- | --- |'],
        tasks.map(({ id, title, status, needs }) => `| ${id} | ${title} | ${status} | ${needs} |`),
      ),
    }),
  },
  'task-files': {
    idOf: (number) => `T-${number}`,
    statuses: ['todo', 'done'],
    write: (tasks) =>
      filePerTask(
        tasks,
        (number, copy) => `tickets/${number}${copy}.md`,
        ({ id, title, status, needs }) => [
          [`id: ${id}`, `title: ${title}`, `status: ${status}`],
          when(needs.length, 'depends_on:', ...needs.map((other) => `  - ${other}`)),
        ],
      ),
  },
  tasklist: {
    // An id has four digits, so each ten thousand tasks take another prefix.
    idOf: (number) =>
      `${'STUVWXYZ'[Math.floor(number / 10_000)]}SH${String(number % 10_000).padStart(4, '0')}`,
    statuses: ['Planned', 'Completed'],
    write: (tasks) => ({
      '.github/tasklint.yml': text('tasklist: { preset: generic }'),
      'TaskList.md': text(
        ['# Tasks', '', '## Current Tasks', ''],
        ['| ID | Description | Status | Priority |', '| --- | --- | --- | --- |'],
        tasks.map(({ id, title, status }) => `| ${id} | ${title} | ${status} | Low |`),
        tasks.map(({ id, title, status, needs }) => [
          ['', `### ${id}: ${title}`, '**Description**: Work.', `**Status**: ${status}`],
          ['**Priority**: Low', `**Dependencies**: ${needs.join(', ') || 'None'}`],
        ]),
      ),
    }),
  },
};

export const FORMAT_NAMES = Object.keys(WRITERS);
/** The formats whose tasks are Markdown blocks. */
export const IN_MARKDOWN = ['checklist', 'kiro', 'openspec', 'spec-kit', 'table', 'tasklist'];

/** The files of a board. A task is `{ number, title?, done?, needs? }`, where `needs` has numbers. */
export function boardOf(format, tasks) {
  const writer = WRITERS[format];
  return writer.write(
    tasks.map(({ number, title = `Work ${number}`, done = false, needs = [], suffix }) => ({
      number,
      suffix,
      title,
      done,
      id: writer.idOf(number),
      status: writer.statuses[Number(done)],
      box: done ? '[x]' : '[ ]',
      needs: needs.map(writer.idOf),
    })),
  );
}

/** Applies `change(content, path)` to every file. */
export const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path, change(content, path)]));
