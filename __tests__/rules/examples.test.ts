import { parse, stringify } from 'yaml';
import { CONFIG_PATH, RULES } from '../../src/engine/index.js';
import { checkFiles, reviewFiles } from '../support/engine.js';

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

async function spansFound(rule, files) {
  const { base, upstream, author } = rule.examples;
  const given = { ...rule.examples.given };
  if (rule.severity === 'off') {
    const config = parse(given[CONFIG_PATH] ?? '') ?? {};
    given[CONFIG_PATH] = stringify({ ...config, rules: { ...config.rules, [rule.id]: 'warning' } });
  }
  const head = { ...given, ...unmarked(files) };
  const { findings, misconfigured } = base
    ? await reviewFiles({ ...given, ...base }, head, {
        tip: upstream && { ...given, ...base, ...upstream },
        authors: author && [author],
      })
    : await checkFiles(head);
  if (rule.id !== 'config-invalid') expect(misconfigured).toBe(false);
  return findings
    .filter((finding) => finding.rule === rule.id)
    .map((at) => `${at.path}:${at.line}:${at.column}-${at.endLine}:${at.endColumn}`);
}

describe.each(RULES.map((rule) => [rule.id, rule]))('%s', (_, rule) => {
  test('marks exactly the places in its wrong example', async () => {
    const expected = markedSpans(rule.examples.wrong);
    expect(expected).not.toEqual([]);
    expect((await spansFound(rule, rule.examples.wrong)).sort()).toEqual(expected.sort());
  });

  test('accepts its right example', async () => {
    expect(await spansFound(rule, rule.examples.right)).toEqual([]);
  });
});

test('no two rules have one id', () => {
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});
