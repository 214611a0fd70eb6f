import { LIMITS } from '../../src/model/index.js';
import { boardOf, IN_MARKDOWN, WRITERS } from '../support/writers.js';

const EVERY_FORMAT = Object.keys(WRITERS);
const IN_YAML = ['atrium', 'backlog-md', 'brainfile', 'task-files'];
const WITH_DEPENDENCIES = ['atrium', 'backlog-md', 'brainfile', 'frame', 'tasklist'];

const numbers = (amount) => Array.from({ length: amount }, (_, index) => index + 1);
const lines = (amount, line) => `${numbers(amount).map(line).join('\n')}\n`;
const tasks = (format, amount, task = () => ({})) =>
  boardOf(
    format,
    numbers(amount).map((number) => ({ number, ...task(number) })),
  );
const MOST_LINES = LIMITS.linesPerFile - 1000;
/** As much of a text as stays under the limits on a file's size and lines. */
const flood = (text) => text.repeat(Math.min((LIMITS.fileBytes - 1000) / text.length, MOST_LINES));
const each = (formats, build) =>
  Object.fromEntries(formats.map((name) => [name, () => build(name)]));

/** A board of two tasks, whose last file is changed. */
function changed(format, change) {
  const files = tasks(format, 2);
  const path = Object.keys(files).at(-1);
  return { ...files, [path]: change(files[path]) };
}
export const ending = (format, text) => changed(format, (old) => `${old}\n${text}`);
const withYaml = (format, yaml) => changed(format, (old) => old.replace('---\n', `---\n${yaml}`));
const withSchemas = (schemas) => ({ ...withYaml('brainfile', 'schema: 1.json\n'), ...schemas });
const withLedger = (text) => ({
  '.brainfile/brainfile.md': '---\ntitle: Shop\ncolumns: [{ id: todo, title: To Do }]\n---\n',
  '.brainfile/logs/ledger.jsonl': text,
});
const withFiles = (files, pathOf) => ({
  ...files,
  ...Object.fromEntries(numbers(LIMITS.filesPerBoard).map((number) => [pathOf(number + 2), ''])),
});

const nestedList = lines(LIMITS.nestingDepth + 1, (depth) => `${'  '.repeat(depth - 1)}- [ ] a`);
const aliasBomb = `a0: &a0 x\n${lines(7, (n) => `a${n}: &a${n} [${`*a${n - 1}, `.repeat(9)}x]`)}`;
const unknownRules = `<!-- tasklint-disable ${'x '.repeat(LIMITS.findingsPerFile / 2 + 1)}-->\n`;
const tooMany = LIMITS.tasksPerFile + 1;
const CRITERIA = '## Acceptance Criteria\n';

/** For each limit: by format, a board that passes it. A format that is left out cannot meet it. */
export const PAST = {
  fileBytes: each(EVERY_FORMAT, (format) =>
    ending(format, flood(`${'a'.repeat(99)}\n`) + ' '.repeat(2000)),
  ),
  linesPerFile: each(EVERY_FORMAT, (format) => ending(format, '\n'.repeat(LIMITS.linesPerFile))),
  lineLength: each(EVERY_FORMAT, (format) => ending(format, 'a'.repeat(LIMITS.lineLength + 1))),
  nestingDepth: {
    ...each([...IN_MARKDOWN, 'embridge'], (format) => ending(format, nestedList)),
    ...each(IN_YAML, (format) => withYaml(format, `a: ${'['.repeat(5000)}${']'.repeat(5000)}\n`)),
  },
  markdownSteps: each(IN_MARKDOWN, (format) =>
    ending(format, `${'\\'.repeat(999)}\`\n`.repeat(LIMITS.markdownSteps / 1000)),
  ),
  yamlTokens: each(IN_YAML, (format) => withYaml(format, ' \n'.repeat(LIMITS.yamlTokens / 2))),
  yamlAliasNodes: each(IN_YAML, (format) => withYaml(format, aliasBomb)),
  schemaSteps: {
    brainfile: () =>
      withSchemas({
        '1.json': '{ "properties": { "title": { "pattern": "(((a?){999}){999}){999}" } } }',
      }),
  },
  schemaFiles: {
    brainfile: () =>
      withSchemas(
        Object.fromEntries(
          numbers(LIMITS.schemaFiles + 1).map((n) => [`${n}.json`, `{ "$ref": "${n + 1}.json" }`]),
        ),
      ),
  },
  entriesPerFile: each(['embridge', 'frame'], (format) =>
    ending(format, 'a: b, c\n'.repeat(LIMITS.entriesPerFile / 2)),
  ),
  tasksPerFile: {
    ...each([...IN_MARKDOWN, 'embridge', 'frame'], (format) =>
      ending(format, '- [ ] a\n'.repeat(tooMany)),
    ),
    table: () => tasks('table', tooMany),
    atrium: () => ending('atrium', '- **[maintainer]**: a\n'.repeat(tooMany)),
    'backlog-md': () => ending('backlog-md', CRITERIA + '- [ ] a\n'.repeat(tooMany)),
    brainfile: () => withLedger('{}\n'.repeat(tooMany)),
  },
  filesPerBoard: {
    atrium: () => withFiles(tasks('atrium', 2), (n) => `backend/tasks/feat-work-${n}.md`),
    'backlog-md': () =>
      withFiles(tasks('backlog-md', 2), (n) => `backlog/tasks/task-${n} - Work.md`),
    brainfile: () => withFiles(withLedger(''), (n) => `.brainfile/board/task-${n}.md`),
    frame: () => withFiles(tasks('frame', 2), (n) => `frame/archive/${n}.md`),
  },
  dependenciesPerFile: {
    'spec-kit': () =>
      ending(
        'spec-kit',
        lines(1000, (n) => `- [ ] T${n + 2} Work (depends on T001-T999)`),
      ),
    // One definition serves every task.
    tasklist: () =>
      ending(
        'tasklist',
        lines(1000, (n) => `### ${WRITERS.tasklist.idOf(n + 2)}: Work\n{{needs}}`) +
          `## #{{needs}}\n**Dependencies**: ${numbers(LIMITS.dependenciesPerFile / 999)
            .map(WRITERS.tasklist.idOf)
            .join(', ')}, SSH0999\n`,
      ),
  },
  findingsPerFile: each(EVERY_FORMAT, (format) => ending(format, unknownRules.repeat(2))),
};

export const BINARY = each(EVERY_FORMAT, (format) => ending(format, '\0\x01\x02'));

/**
 * Inputs that take the most time or memory, each with the rule that must report on it. Null stands
 * for a board that passes.
 */
export const HEAVY = [
  [
    '10 MB of tiny items',
    'file-unreadable',
    each([...IN_MARKDOWN, 'embridge', 'frame'], (format) => ending(format, flood('- [ ] abc\n'))),
  ],
  [
    '10 MB of one table',
    'file-unreadable',
    each(IN_MARKDOWN, (format) => ending(format, `| a |\n| - |\n${flood('| abcde |\n')}`)),
  ],
  [
    '10 MB of YAML',
    'file-unreadable',
    each(IN_YAML, (format) => withYaml(format, `a:\n${flood('  - { b: c, d: e }\n')}`)),
  ],
  [
    'the most blank lines',
    null,
    each(['atrium', 'backlog-md', 'embridge', 'frame'], (format) =>
      changed(format, (old) => old + '\n'.repeat(MOST_LINES)),
    ),
  ],
  [
    'the most no-break spaces',
    null,
    each(['atrium', 'backlog-md', 'embridge', 'frame'], (format) =>
      changed(format, (old) => old + '\u00a0\n'.repeat(MOST_LINES)),
    ),
  ],
  [
    '10 MB of suppressions',
    'file-unreadable',
    each(EVERY_FORMAT, (format) => ending(format, flood(unknownRules))),
  ],
  [
    'a million findings',
    'file-unreadable',
    {
      checklist: () => ending('checklist', flood('- [] a\n')),
      'backlog-md': () => ending('backlog-md', CRITERIA + flood('* [x] a\n')),
      brainfile: () => withLedger(flood('a\n')),
      embridge: () => ending('embridge', `- a\n${flood('b\n')}`),
    },
  ],
  [
    'the most tasks',
    null,
    {
      ...each(['checklist', 'embridge', 'frame'], (format) => tasks(format, LIMITS.tasksPerFile)),
      tasklist: () => tasks('tasklist', Math.floor(LIMITS.tasksPerFile / 3) - 10),
    },
  ],
  [
    'the most rows without details',
    'tasklist/task-details-missing',
    {
      tasklist: () => ({
        ...changed('tasklist', (old) =>
          old.replace(
            '\n\n###',
            `\n${lines(LIMITS.tasksPerFile - 100, (n) => `| ${WRITERS.tasklist.idOf(n + 2)} | Work | In Progress | Low |`)}\n###`,
          ),
        ),
        '.github/tasklint.yml':
          'tasklist: { preset: generic }\nrules: { tasklist/task-details-missing: error }\n',
      }),
    },
  ],
  [
    'a table header full of comments that never close',
    null,
    each(IN_MARKDOWN, (format) => ending(format, `| ${'<!--'.repeat(20_000)} |\n| - |\n`)),
  ],
  [
    'the longest table',
    null,
    {
      checklist: () =>
        ending('checklist', `| a |\n| - |\n${'| a |\n'.repeat(LIMITS.markdownSteps / 10.5)}`),
    },
  ],
  ['the most YAML', null, { brainfile: () => tasks('brainfile', 45_000) }],
  [
    'the most files',
    null,
    each(['atrium', 'backlog-md'], (format) => tasks(format, LIMITS.filesPerBoard - 1)),
  ],
  [
    '5,000 uses of one id',
    'id-duplicate',
    each(EVERY_FORMAT, (format) =>
      tasks(format, 10_002, (number) => ({ number: number > 5002 ? 1 : number })),
    ),
  ],
  [
    '10,000 unknown dependencies',
    'dependency-unknown',
    each(WITH_DEPENDENCIES, (format) =>
      tasks(format, 10_000, (number) => ({ needs: [number + 10_000] })),
    ),
  ],
  [
    'a chain of 10,000 dependencies',
    null,
    each(WITH_DEPENDENCIES, (format) =>
      tasks(format, 10_000, (number) => ({ needs: number > 1 ? [number - 1] : [] })),
    ),
  ],
  [
    '500 tasks that each depend on all before',
    null,
    each(WITH_DEPENDENCIES, (format) =>
      tasks(format, 500, (number) => ({ needs: numbers(number - 1) })),
    ),
  ],
  [
    '200 tasks that all depend on each other',
    'dependency-cycle',
    each(WITH_DEPENDENCIES, (format) => tasks(format, 200, () => ({ needs: numbers(200) }))),
  ],
];
