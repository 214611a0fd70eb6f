import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInbox } from '../../src/formats/frame/parse/inbox.js';
import { entriesOf } from '../../src/formats/frame/parse/item.js';
import { readTextFile } from '../../src/text/text-file.js';
import { describeCorpus } from '../support/corpus.js';
import { checkFiles, readFolder, tasksOf } from '../support/engine.js';

const ruleOf = (label) =>
  label === 'dangling-dependency' ? 'dependency-unknown' : `frame/${label}`;
// Nearly every task that a person types lacks this date, so it is a notice here.
const severityOf = ({ rule, severity }) => (rule === 'missing-added-date' ? 'notice' : severity);

const depthOf = ({ owner }) => (owner ? depthOf(owner) + 1 : 0);

/** A field as the corpus has it. Its notes are compared line by line, without blank lines. */
function fieldOf(item, field) {
  const { name, value, block } = field;
  if (['dep', 'ref', 'spec'].includes(name)) {
    return [name, entriesOf({ ...item, fields: [field] }, name).map(({ text }) => text)];
  }
  const lines = block.map(({ text }) => text.slice(item.line.indent + 4));
  return [name, value.text || lines.join('\n')];
}

describeCorpus('frame', (folder) => {
  const { cases } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const open = ({ case: name, kind }) =>
    kind === 'project'
      ? [readFolder(join(folder, name)), {}]
      : [{ [name]: readFileSync(join(folder, name)) }, { format: 'frame', targets: [name] }];

  test.each(cases)('$case gives its verdict, findings and number of tasks', async (expected) => {
    const { conclusion, findings } = await checkFiles(...open(expected));
    expect(conclusion).toBe(expected.valid ? 'success' : 'failure');
    expect(
      findings
        .map(({ rule, severity, path, line }) => `${rule} ${severity} ${path}:${line}`)
        .sort(),
    ).toEqual(
      expected.findings
        .map((label) => `${ruleOf(label.rule)} ${severityOf(label)} ${label.file}:${label.line}`)
        .sort(),
    );
    expect(await tasksOf(...open(expected))).toHaveLength(expected.tasks);
  });

  test.each(cases.filter(({ parsed }) => parsed))(
    "$case is read as frame's parser reads it",
    async (expected) => {
      const tasks = (await tasksOf(...open(expected))).map((task) => ({
        id: task.key,
        line: task.at.line,
        state: task.status.text,
        depth: depthOf(task),
        section: task.section,
        title: task.title,
        tags: task.item.tags.map(({ text }) => text.slice(1)),
        metadata: task.item.fields.map((field) => fieldOf(task.item, field)),
      }));
      const squeezed = ([name, value]) => [
        name,
        name === 'note' ? value.replace(/\n+/g, '\n') : value,
      ];
      expect(tasks).toEqual(
        expected.parsed.map(({ metadata = [], ...task }) => ({
          ...task,
          metadata: metadata.map(squeezed),
        })),
      );
    },
  );

  test.each(cases.filter(({ inboxItems }) => inboxItems))(
    '$case has its inbox items',
    (expected) => {
      const bytes = readFileSync(join(folder, expected.case, 'frame/inbox.md'));
      const { items } = readInbox(readTextFile('inbox.md', bytes));
      expect(items.map(({ title }) => title.replace(/( #\S+)+$/, ''))).toEqual(
        expected.inboxItems.map(({ title }) => title),
      );
    },
  );
});
