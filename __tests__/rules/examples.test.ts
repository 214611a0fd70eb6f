import { readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { CONFIG_PATH, loadCatalogue } from '../../src/engine/index.js';
import { checkFiles, marks, reviewFiles, withFixes } from '../support/engine.js';
import { mapFiles } from '../support/writers.js';

const RULES = await loadCatalogue();

const unmarked = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, text.replace(/[«»]/g, '')]),
  );

/** The places that « and » enclose, as they are once the marks are gone. */
function markedSpans(files) {
  return Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(/«[^»]*»/g)].map((match) => {
      const [start, end] = [match.index, match.index + match[0].length].map((offset) => {
        const lines = text
          .slice(0, offset)
          .replace(/[«»]|^\ufeff/g, '')
          .split(/\r\n?|\n/);
        return `${lines.length}:${lines.at(-1).length + 1}`;
      });
      return `${path}:${start}-${end}`;
    }),
  );
}

/** The files that stand beside a rule's examples, with the rule turned on. */
function givenFor(rule) {
  const given = { ...rule.examples.given };
  if (rule.severity === 'off') {
    const config = parse(given[CONFIG_PATH] ?? '') ?? {};
    given[CONFIG_PATH] = stringify({ ...config, rules: { ...config.rules, [rule.id]: 'warning' } });
  }
  return given;
}

/** The findings of every rule, in files laid over the example's own. */
async function findingsIn(rule, files) {
  const { base, upstream, other, author, title } = rule.examples;
  const given = givenFor(rule);
  const head = { ...given, ...files };
  const { findings, misconfigured } = base
    ? await reviewFiles({ ...given, ...base }, head, {
        tip: upstream && { ...given, ...base, ...upstream },
        others: other && [{ head: { ...given, ...base, ...other } }],
        description: title && { titles: [title] },
        authors: author && [author],
      })
    : await checkFiles(head);
  if (rule.id !== 'config-invalid') expect(misconfigured).toBe(false);
  return findings;
}

describe.each(RULES.map((rule) => [rule.id, rule]))('%s', (_, rule) => {
  const { wrong, right, given, fixed } = rule.examples;
  const ownFindings = async () =>
    (await findingsIn(rule, unmarked(wrong))).filter((finding) => finding.rule === rule.id);

  test('marks exactly the places in its wrong example, and fixes them as stated', async () => {
    const findings = await ownFindings();
    const found = findings.map(
      (at) => `${at.path}:${at.line}:${at.column}-${at.endLine}:${at.endColumn}`,
    );
    expect(markedSpans(wrong)).not.toEqual([]);
    expect(found.sort()).toEqual(markedSpans(wrong).sort());

    const hasFix = findings.some(({ fix }) => fix);
    expect(hasFix ? withFixes(unmarked(wrong), findings) : undefined).toEqual(
      hasFix ? (fixed ?? right) : fixed,
    );
  });

  if (!rule.examples.base && !rule.isFatal && rule.id !== 'config-invalid') {
    test('calls its findings old where a change leaves their cause alone', async () => {
      const base = { ...givenFor(rule), ...unmarked(wrong) };
      const head = mapFiles(base, (text, path) => (path in wrong ? `${text}\n\n` : text));
      const { findings } = await reviewFiles(base, head);
      expect(marks({ findings: findings.filter((finding) => finding.new) })).toEqual([]);
    });
  }

  test('has a right example with no finding of any rule', async () => {
    expect(marks({ findings: await findingsIn(rule, right) })).toEqual([]);
    expect(marks(await checkFiles({ ...given, ...right }))).toEqual([]);
  });
});

test('every rule has a tag', () => {
  expect(RULES.filter(({ tags }) => tags.length === 0).map(({ id }) => id)).toEqual([]);
});

test('no two rules have one id', () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});

// Configurations and suppression comments name them.
test('every rule that has been released keeps its id', () => {
  const released = readFileSync(new URL('released-ids.txt', import.meta.url), 'utf8').match(/\S+/g);
  expect(RULES.map(({ id }) => id)).toEqual(expect.arrayContaining(released));
});
