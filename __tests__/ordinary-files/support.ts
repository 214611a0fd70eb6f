import { FORMATS } from '../../src/formats/index.js';
import { encode } from '../../src/text/encoding.js';
import { mapFiles } from '../support/writers.js';
import { checkFiles, fixture, tasksOf } from '../support/engine.js';

/** For each format: mistakes to make in its clean sample, and the rules that then report. */
const MISTAKES = {
  atrium: [
    ['status: todo', 'status: someday', 'status-invalid'],
    ['  - bug-overdue-mail-002', '  - bug-overdue-mail-009', 'dependency-unknown'],
  ],
  'backlog-md': [
    ['priority: low', 'priority: soon', 'priority-invalid'],
    ['  - SHOP-2', '  - SHOP-9', 'dependency-unknown'],
  ],
  bmad: [
    ['Status: done', 'Status: review', 'bmad/status-conflict'],
    ['1-3-schedule-exports', '1-2-export-a-report', 'id-duplicate'],
  ],
  brainfile: [
    ['priority: high', 'priority: soon', 'priority-invalid'],
    ['[task-1]', '[task-9]', 'dependency-unknown'],
  ],
  checklist: [['- [ ] Publish', '- [] Publish', 'checklist/box-not-rendered']],
  embridge: [
    ['id: m41l0cu', 'id: st0r3at', 'id-duplicate'],
    ['due: 2026-04-15', 'due: 2026-02-30', 'date-invalid'],
  ],
  frame: [
    ['dep: API-002', 'dep: API-009', 'dependency-unknown'],
    ['resolved: 2026-05-12', 'resolved: 2026-02-30', 'date-invalid'],
  ],
  gsd: [
    ['02-03-PLAN', '02-02-PLAN', 'id-duplicate'],
    ['| 1/1 ', '| 0/1 ', 'gsd/progress-conflict'],
  ],
  kiro: [
    ['[x] 1.2 Write', '[x] 1.1 Write', 'id-duplicate'],
    ['_Requirements: 2.1_', '_Requirements: 2.9_', 'kiro/requirement-unknown'],
  ],
  openspec: [
    ['[x] 1.2 Write', '[x] 1.1 Write', 'id-duplicate'],
    ['[ ] 2.2 Export', '[ ] 3.2 Export', 'openspec/group-mismatch'],
  ],
  'spec-kit': [
    ['depends on T002', 'depends on T009', 'dependency-unknown'],
    ['T005 [US2]', 'T005 [US3]', 'spec-kit/story-unknown'],
  ],
  superpowers: [['Task 3:', 'Task 2:', 'id-duplicate']],
  table: [
    ['| SHOP-4 ', '| SHOP-3 ', 'id-duplicate'],
    ['SHOP-1, SHOP-2', 'SHOP-1, SHOP-9', 'dependency-unknown'],
  ],
  'task-files': [
    ['id: SHOP-4', 'id: SHOP-3', 'id-duplicate'],
    ['  - SHOP-2', '  - SHOP-9', 'dependency-unknown'],
  ],
  tasklist: [
    ['| Planned | Medium |', '| Planned | Soon |', 'priority-invalid'],
    ['**Dependencies**: INF0401', '**Dependencies**: INF0409', 'dependency-unknown'],
  ],
};

export const cleanSample = (format) => fixture(`${format}/clean`);

export const brokenSample = (format) =>
  mapFiles(cleanSample(format), (text) =>
    MISTAKES[format].reduce((changed, [right, wrong]) => changed.replace(right, wrong), text),
  );

export const rulesBrokenIn = (format) => MISTAKES[format].map(([, , rule]) => rule);

/** Applies `change` to the Markdown files, and leaves the others. */
export const inMarkdown = (change) => (text, path) => (path.endsWith('.md') ? change(text) : text);

/** The files after `change(text, path)`. A change that does nothing would test nothing, so it throws. */
export async function variantOf(files, change) {
  const variant = {};
  for (const [path, text] of Object.entries(files)) variant[path] = await change(text, path);
  const isSame = (path) => Buffer.from(files[path]).equals(Buffer.from(variant[path]));
  if (Object.keys(files).every(isSame))
    throw new Error('This variant leaves its sample unchanged.');
  return variant;
}

/** The files with these words added to the title of an open task, and that title. */
export async function withLongerTitle(files, words) {
  const { title } = (await tasksOf(files)).find(({ done, draft }) => !done && !draft);
  const longer = `${title} ${words}`;
  const lengthen = inMarkdown((text) => text.replaceAll(title, longer));
  return { files: await variantOf(files, lengthen), title: longer };
}

/** The rules that warn of what the format's own tool misreads. */
const MISREADINGS = new Set(['embridge/unknown-registry-list']);
for (const { load } of FORMATS) {
  for (const { id, tags } of (await load.rules()).rules) {
    if (tags.includes('compatibility')) MISREADINGS.add(id);
  }
}

export const isMisreading = ({ rule, severity }) => MISREADINGS.has(rule) && severity !== 'error';

/** For `readingOf`: a place with its columns, and its line moved up by `shift`. */
export const exactPlace =
  (shift = 0) =>
  ({ path, line, column, endColumn }) =>
    `${path}:${line - shift}:${column}-${endColumn}`;

/**
 * All that a check makes of the files, apart from warnings about the format's own tool.
 * `where(location)` says as much of each place as is to be compared.
 */
export async function readingOf(files, where) {
  const shown = (value) => value && `${value.text} at ${where(value.at)}`;
  const tasks = (await tasksOf(files)).map((task) => ({
    title: task.title,
    at: where({ ...task.at, column: 0, endColumn: 0 }),
    values: [task.id, task.status, task.priority, task.rating, task.assignee].map(shown),
    links: [task.parent, ...task.dependencies].map(shown),
    owner: task.owner?.title,
    state: task.state,
    tags: task.tags,
    criteria: task.criteria?.map(({ text, checked }) => [text, checked]),
    fields: Object.fromEntries(task.fields),
  }));
  const { findings } = await checkFiles(files);
  return {
    tasks,
    findings: findings
      .filter((finding) => !isMisreading(finding))
      .map((finding) => `${finding.rule} ${finding.task} ${where(finding)}`),
  };
}

const utf16 = (encoding) => (text) => encode(`\ufeff${text}`, encoding);
const eachLine = (change) => (text) => text.replace(/^.+$/gm, change);

/** Ways in which editors save the same text. */
export const SAVINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'mixed line ends': (text) => text.replace(/(.*)\n(.*\n)?/g, '$1\r\n$2'),
  'lone CR': (text) => text.replaceAll('\n', '\r'),
  'little-endian UTF-16': utf16('utf-16le'),
  'big-endian UTF-16': utf16('utf-16be'),
  'UTF-16 and CRLF': (text) => utf16('utf-16le')(SAVINGS.CRLF(text)),
  'Windows-1252': (text) => encode(text, 'windows-1252'),
  'trailing spaces': eachLine('$&  '),
  'trailing no-break spaces': eachLine('$&\u00a0'),
  'no-break spaces throughout': (text) => text.replaceAll(' ', '\u00a0'),
  'no final newline': (text) => text.trimEnd(),
};
