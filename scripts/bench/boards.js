// Clean boards of any size. No two tasks have the same text, so nothing is saved by repetition.
const WORDS =
  'order cart price stock invoice refund search export import login audit report coupon parcel basket receipt'.split(
    ' ',
  );
const range = (length) => Array.from({ length }, (_, index) => index);
const word = (seed) => WORDS[(Math.imul(seed + 1, 2654435761) >>> 12) % WORDS.length];
export const title = (n) => `Rework the ${word(n)} ${word(n * 7)} step ${n}`;
const prose = (n) =>
  `Keep \`${word(n * 3)}_${n}\` in step with the **${word(n * 5)}** service, and log each ${word(n * 11)} that fails.`;
const lines = (...parts) => `${parts.flat(Infinity).join('\n')}\n`;
/** Each task waits for the one before. */
export const chain = (n) => (n > 0 ? [n - 1] : []);
/** Chains of five, as on a real board. One long chain would slow `backlog doctor` unduly. */
const fives = (n) => (n % 5 > 0 ? [n - 1] : []);
/** Each waits for the two before, so the number of routes grows as the Fibonacci numbers. */
export const braid = (n) => [n - 1, n - 2].filter((other) => other >= 0);

const REFERENCES = lines(
  '## References',
  [
    '',
    '## #{{test-requirements}}',
    '**ExUnit Test Requirements**: All.',
    '**Integration Test Scenarios**: All.',
  ],
  [
    '',
    '## #{{typespec-requirements}}',
    '**Typespec Requirements**: All.',
    '**TypeSpec Documentation**: All.',
    '**TypeSpec Verification**: All.',
  ],
  [
    '',
    '## #{{standard-kpis}}',
    '**Code Quality KPIs**',
    '- Functions per module: 8',
    '- Lines per function: 15',
    '- Call depth: 3',
  ],
  ['', '## #{{error-handling}}', '**Error Handling**: Let it crash.'],
);

/** @param blocked The one task that is Blocked, to make a change. */
export function tasklist(size, { dependencies = chain, blocked = -1 } = {}) {
  const letter = (index) => String.fromCharCode(65 + (index % 26));
  const id = (n) =>
    `P${letter(Math.floor(n / 2600))}${letter(Math.floor(n / 100))}0${100 + (n % 100)}`;
  const status = (n) => (n === blocked ? 'Blocked' : 'Planned');
  const header = ['', '| ID | Description | Status | Priority |', '| --- | --- | --- | --- |'];
  const block = (n) => [
    ['', `### ${id(n)}: ${title(n)}`, '', `**Description**: ${prose(n)}`],
    [`**Status**: ${status(n)}`, '**Priority**: High'],
    `**Dependencies**: ${dependencies(n).map(id).join(', ') || 'None'}`,
    [
      `**Route Design**: /${word(n)}/${n}`,
      `**Context Integration**: ${word(n * 2)}`,
      '**Template/Component Strategy**: Reuse',
    ],
    [
      '',
      '{{test-requirements}}',
      '{{typespec-requirements}}',
      '{{standard-kpis}}',
      '{{error-handling}}',
    ],
  ];
  const rows = range(size).map((n) => `| ${id(n)} | ${title(n)} | ${status(n)} | High |`);
  const tables = ['## Current Tasks', header, rows, '', '## Completed Tasks', header];
  return {
    'TaskList.md': lines(
      '# Tasks',
      '',
      tables,
      '',
      '## Task Details',
      range(size).map(block),
      '',
      REFERENCES,
    ),
  };
}

const filePerTask = (size, file) => Object.fromEntries(range(size).map(file));

function backlog(size) {
  const task = (n) => [
    `backlog/tasks/task-${n + 1} - ${title(n).replaceAll(' ', '-')}.md`,
    lines(
      [
        '---',
        `id: TASK-${n + 1}`,
        `title: ${title(n)}`,
        'status: To Do',
        'assignee:',
        "  - '@backend'",
      ],
      [
        "created_date: '2026-01-05 09:30'",
        'labels: []',
        `dependencies: [${fives(n).map((other) => `TASK-${other + 1}`)}]`,
        '---',
      ],
      [
        '',
        '## Description',
        '',
        '<!-- SECTION:DESCRIPTION:BEGIN -->',
        prose(n),
        '<!-- SECTION:DESCRIPTION:END -->',
      ],
      [
        '',
        '## Acceptance Criteria',
        '<!-- AC:BEGIN -->',
        [1, 2, 3].map((k) => `- [ ] #${k} ${prose(n + k)}`),
        '<!-- AC:END -->',
      ],
    ),
  ];
  const config = lines(
    'project_name: "Shop"',
    'statuses: ["To Do", "In Progress", "Done"]',
    'check_active_branches: false',
    'remote_operations: false',
  );
  return { 'backlog/config.yml': config, ...filePerTask(size, task) };
}

function atrium(size) {
  const id = (n) =>
    `feat-${word(n)}-${Math.floor(n / 999)}-${String((n % 999) + 1).padStart(3, '0')}`;
  return filePerTask(size, (n) => [
    `backend/tasks/${id(n)}.md`,
    lines(
      [
        '---',
        `id: ${id(n)}`,
        `title: ${title(n)}`,
        'status: draft',
        'priority: medium',
        'type: backend',
      ],
      [
        `depends_on: [${chain(n).map(id)}]`,
        '---',
        '',
        '### Description',
        '',
        prose(n),
        '',
        '### Comments',
      ],
    ),
  ]);
}

function brainfile(size) {
  const task = (n) => [
    `      - id: task-${n + 1}`,
    `        title: ${title(n)}`,
    `        description: ${prose(n)}`,
    '        priority: high',
  ];
  return {
    'brainfile.md': lines(
      '---',
      'title: Shop',
      'columns:',
      '  - id: todo',
      '    title: To Do',
      '    tasks:',
      range(size).map(task),
      '---',
    ),
  };
}

function embridge(size) {
  const task = (n) => [`- [ ] ${title(n)}`, `"${prose(n)}", prio: high, id: t${n}`];
  return {
    'plan.md': lines('# To-do', range(size).map(task), '', '<!-- format: Embridge v0.2.2 -->'),
  };
}

function frame(size) {
  const id = (n) => `API-${String(n + 1).padStart(3, '0')}`;
  const task = (n) => [
    `- [ ] \`${id(n)}\` ${title(n)}`,
    '  - added: 2026-01-05',
    chain(n).map((other) => `  - dep: ${id(other)}`),
    `  - note: ${prose(n)}`,
  ];
  const track = [
    '[[tracks]]',
    'id = "api"',
    'name = "API"',
    'state = "active"',
    'file = "tracks/api.md"',
  ];
  return {
    'frame/project.toml': lines(
      '[project]',
      'name = "shop"',
      track,
      '[ids.prefixes]',
      'api = "API"',
      '[limits]',
      'track_warn_bytes = 10_000_000',
    ),
    'frame/tracks/api.md': lines(
      '# API',
      '',
      '## Backlog',
      '',
      range(size).map(task),
      '',
      '## Parked',
      '',
      '## Done',
    ),
  };
}

function checklist(size) {
  const task = (n) => [`- [ ] T${String(n + 1).padStart(3, '0')} ${title(n)}`, `  ${prose(n)}`];
  return { 'TODO.md': lines('# To do', '', range(size).map(task)) };
}

function specKit(size) {
  const id = (n) => `T${String(n + 1).padStart(3, '0')}`;
  const task = (n) => [
    n % 20 === 0 ? ['', `## Phase ${n / 20 + 1}: ${word(n)}`, ''] : [],
    `- [ ] ${id(n)} [P] [US1] ${title(n)}`,
    fives(n).map((other) => `  - **Depends on**: ${id(other)}`),
  ];
  return {
    'specs/001-shop/tasks.md': lines('# Tasks: Shop', range(size).map(task)),
    'specs/001-shop/spec.md': lines('# Shop', '', '### User Story 1 - Buy'),
  };
}

/** @param done How many of its tasks are ticked. */
export function openspecChange(size, { folder = 'rework-shop', done = 0, seed = 0 } = {}) {
  const group = (n) => Math.floor(n / 5) + 1;
  const task = (n) => [
    n % 5 === 0 ? ['', `## ${group(n)}. ${word(n)}`, ''] : [],
    `- [${n < done ? 'x' : ' '}] ${group(n)}.${(n % 5) + 1} ${title(n + seed)}`,
  ];
  return {
    [`openspec/changes/${folder}/tasks.md`]: lines('# Tasks', range(size).map(task)),
    [`openspec/changes/${folder}/proposal.md`]: lines('## Why', '', prose(seed)),
    [`openspec/changes/${folder}/.openspec.yaml`]: lines('schema: spec-driven'),
  };
}

/** Finished changes of 15 tasks each. */
export function openspecArchive(changes) {
  const change = (n) =>
    openspecChange(15, { folder: `archive/2026-01-05-change-${n}`, done: 15, seed: 15 * (n + 1) });
  return Object.assign({}, ...range(changes).map(change));
}

function kiro(size) {
  const parent = (n) => Math.floor(n / 5) + 1;
  const task = (n) =>
    n % 5 === 0
      ? `- [ ] ${parent(n)}. ${title(n)}`
      : [`  - [ ] ${parent(n)}.${n % 5} ${title(n)}`, `    - _Requirements: ${parent(n)}.1_`];
  const requirement = (n) => ['', `### Requirement ${n + 1}`, '', `1. ${prose(n)}`];
  return {
    '.kiro/specs/shop/tasks.md': lines('# Implementation Plan', '', range(size).map(task)),
    '.kiro/specs/shop/requirements.md': lines(
      '# Requirements',
      range(parent(size)).map(requirement),
    ),
  };
}

function table(size) {
  const row = (n) =>
    `| T-${n + 1} | ${title(n)} | To do | ${n > 0 ? `T-${n}` : ''} | ${prose(n)} |`;
  const header = ['| ID | Task | Status | Depends on | Notes |', '| --- | --- | --- | --- | --- |'];
  return { 'TASKS.md': lines('# Tasks', '', header, range(size).map(row)) };
}

function taskFiles(size) {
  const file = (n) => [
    `tasks/T-${n + 1}.md`,
    lines(
      ['---', `id: T-${n + 1}`, `title: ${title(n)}`, 'status: todo'],
      [`depends_on: [${n > 0 ? `T-${n}` : ''}]`, '---', '', prose(n)],
    ),
  ];
  return Object.fromEntries(range(size).map(file));
}

/** A phase has 19 plans, so that 10,000 tasks stay below the numbers of GSD's backlog. */
function gsd(size) {
  const phases = range(size / 20).map((n) => n + 1);
  const plan = (phase, n) => `- [ ] ${phase}-${n + 1}-PLAN.md — ${title(phase * 20 + n)}`;
  const details = (phase) => [
    ['', `### Phase ${phase}: ${title(phase)}`, '', `**Goal**: ${prose(phase)}`],
    [`**Depends on**: Phase ${phase - 1}`, `**Requirements**: SHOP-${phase}`, ''],
    range(19).map((n) => plan(phase, n)),
  ];
  return {
    '.planning/ROADMAP.md': lines(
      ['# Roadmap', ''],
      phases.map((phase) => `- [ ] **Phase ${phase}: ${title(phase)}**`),
      phases.map(details),
      ['', '## Progress', '', '| Phase | Plans Complete | Status |', '| --- | --- | --- |'],
      phases.map((phase) => `| ${phase}. ${title(phase)} | 0/19 | Planned |`),
    ),
    '.planning/REQUIREMENTS.md': lines(phases.map((n) => `- [ ] **SHOP-${n}**: ${prose(n)}`)),
  };
}

/** Each task is a story, with a file and an entry in the tracker. */
function bmad(size) {
  const folder = '_bmad-output/implementation-artifacts';
  const numbers = (n) => [Math.floor(n / 10) + 1, (n % 10) + 1];
  const key = (n) => [...numbers(n), word(n)].join('-');
  const story = (n) => [
    `${folder}/${key(n)}.md`,
    lines(
      [`# Story ${numbers(n).join('.')}: ${title(n)}`, '', 'Status: ready-for-dev', ''],
      ['## Acceptance Criteria', '', `1. ${prose(n)}`, ''],
      ['## Tasks / Subtasks', '', `- [ ] Task 1: ${title(n + size)} (AC: 1)`],
    ),
  ];
  const entries = range(size).map((n) => `  ${key(n)}: ready-for-dev`);
  return {
    [`${folder}/sprint-status.yaml`]: lines('development_status:', entries),
    ...Object.fromEntries(range(size).map(story)),
  };
}

function superpowers(size) {
  const task = (n) => [
    ['', `### Task ${n + 1}: ${title(n)}`, '', `- Create: \`src/${word(n)}${n}.ts\``, ''],
    [`- [ ] **Step 1:** ${prose(n)}`, '- [ ] **Step 2: Commit**'],
  ];
  return { 'docs/superpowers/plans/2026-01-05-shop.md': lines('# Shop', range(size).map(task)) };
}

export const BOARDS = {
  tasklist,
  'backlog-md': backlog,
  brainfile,
  embridge,
  frame,
  atrium,
  checklist,
  'spec-kit': specKit,
  openspec: openspecChange,
  kiro,
  gsd,
  bmad,
  superpowers,
  table,
  'task-files': taskFiles,
};
