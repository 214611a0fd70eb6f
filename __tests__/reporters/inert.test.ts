import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { markdownTitle } from '../../src/reporters/excerpts.js';
import { markdownText, printableJson, renderFailure } from '../../src/reporters/index.js';
import { renderMarkdown, renderText, toReport } from '../../src/reporters/index.js';
import { markdownProse } from '../../src/reporters/inert.js';
import { backlog } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';

const PIECES = [
  ...['@octocat', '@org/team', '#12', 'GH-12', 'a/b#3', 'deadbeef12', ':tada:', '$x$', 'a@b.co'],
  ...['https://a.test/x', 'www.a.test', '[x](y)', '![i](u)', '<img src=x>', '</details>', '<!--'],
  ...['&lt;', '&#64;', '[^1]', '**', '_', '~~', '`', '``', '```', '|', '\\', '\\|', '"', '(', ')'],
  ...['\n', '\r', '\n\n# ', '\n::error::', '::', '##[', 'add-mask]', '\x1b[31m', '\x9b', '\u202e'],
  ...[' ', ' ', ' ', '-', '1.', '>', '!', '.', ',', ':', '=', 'word', 'é', '日本', '🎉'],
];
const hostile = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(''));
const SETTINGS = { seed: 20261221, numRuns: 150 };

const toHtml = (markdown) =>
  micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
const outsideCode = (html) => html.replace(/<code[^>]*>[^<]*<\/code>/g, ' ');
const tagsOf = (html) => outsideCode(html).match(/<[^>]*>/g);
/** What GitHub acts on once the Markdown is rendered. */
const LINKED_BY_GITHUB = /@\w|#\d|\bGH-\d|\b[\da-f]{7,40}\b|:\w+:|\$|:\/\//i;

function reviewWith(text) {
  const folder = `x${text.replaceAll('/', '')}`;
  const within = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]),
    );
  const task = (fields) => ({
    'backlog/tasks/task-1 - A.md': Object.values(backlog({ number: 1, ...fields }))[1],
  });
  const others = backlog({ number: 2, dependencies: ['TASK-1'] });
  const value = `x${text}`;
  return reviewFiles(
    within({ ...others, ...task({ title: 'Before', priority: 'low' }) }),
    within({ ...others, ...task({ title: `${text}x`, status: value, priority: value }) }),
  );
}

test('no title, value or file name adds markup, a link or a mention to the summary', async () => {
  const options = { title: 'Task lists', graph: true, link: ({ line }) => `/blob#L${line}` };
  const html = async (text) =>
    toHtml(renderMarkdown(await reviewWith(text), options)).replace(/#L\d+/g, '');
  const expected = tagsOf(await html('harmless'));
  expect(expected).toContain('<td>');
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const rendered = await html(text);
      expect(tagsOf(rendered)).toEqual(expected);
      expect(outsideCode(rendered).replace(/<[^>]*>/g, ' ')).not.toMatch(LINKED_BY_GITHUB);
      const labels = [...rendered.matchAll(/^ {2}t\d+\[&quot;(.*)&quot;\]:::\w+$/gm)];
      expect(labels).toHaveLength(2);
      for (const [, label] of labels)
        expect(label.replace(/#\d+;|&lt;br&gt;/g, '')).toMatch(/^[^!-/:-@[-`{-~]*$/);
    }),
    SETTINGS,
  );
});

test('escaped text still reads as it was written', () => {
  const shown = (html) =>
    html
      .replace(/<[^>]*>/g, '')
      .replace(
        /&(lt|gt|quot|amp);/g,
        (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name],
      );
  const visible = (text) => text.replace(/[\s\p{Cc}\u202e]/gu, '');
  fc.assert(
    fc.property(hostile, (text) => {
      const html = toHtml(markdownText(text));
      expect(visible(shown(html))).toBe(visible(text));
      expect(outsideCode(html)).toMatch(/^(?:<p>[^<]*<\/p>)?$/);
      expect(tagsOf(toHtml(renderFailure(text, `x ${text}`)))).toEqual([
        '<h3>',
        '</h3>',
        '<p>',
        '</p>',
      ]);
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});

test.each([
  ['Add a **Code Quality KPIs** section.', 'Add a `**Code Quality KPIs**` section.'],
  ['It has no "## Current Tasks" heading.', 'It has no "`## Current Tasks`" heading.'],
  ['Add "- [ ] First step [AB001a]".', 'Add "`- [ ] First step [AB001a]`".'],
  ["Write files: [{ glob: 'a.md' }] there", "Write files: `[{ glob: 'a.md' }]` there"],
  ['Fix "the `make all` step" now', 'Fix "the `make all` step" now'],
  ['Set allowed_paths, not _paths_', 'Set allowed_paths, not `_paths_`'],
  ['Pick & sort &…', 'Pick & sort &…'],
])('the message %s keeps its markup in one piece', (message, shown) => {
  expect(markdownProse(message)).toBe(shown);
});

test.each([markdownTitle, markdownProse])('%p adds no markup of the text to its own', (show) => {
  fc.assert(
    fc.property(hostile, hostile, (start, end) => {
      const html = outsideCode(toHtml(show(start + end)));
      expect(html).toMatch(/^(?:<p>[^<]*<\/p>)?$/);
      expect(html).not.toMatch(LINKED_BY_GITHUB);
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});

test('no workflow command or escape sequence reaches a terminal or a log', async () => {
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const outcome = await reviewWith(text);
      const json = printableJson(toReport(outcome));
      expect(JSON.parse(json)).toEqual(toReport(outcome));
      for (const line of [renderText(outcome), json].flatMap((output) => output.split('\n'))) {
        expect(line).not.toMatch(/^\s*::|##\[|[\p{Cc}\u202e]/u);
      }
    }),
    SETTINGS,
  );
});

test('no note, requirement or named file acts in the brief', async () => {
  const brief = (text) => {
    const [line, name] = [text.replace(/[\r\n]/g, ' '), text.replace(/[\s`/]/g, '')];
    const change = (tasks, wording) => ({
      'openspec/changes/a/tasks.md': tasks.join('\n'),
      'openspec/changes/a/specs/scale/spec.md': [
        ...['## ADDED Requirements', `### Requirement: x${line}`, wording],
        `#### Scenario: ${wording}`,
      ].join('\n'),
    });
    const titles = ['1.1 Try it', `1.2 Add \`src/x${name}x.ts\``, `1.3 Weigh heavy crates ${line}`];
    const ticked = titles.with(0, `1.1 Try it - skipped: ${line}`).with(2, `1.3 ${line} Weigh`);
    return reviewFiles(
      change(
        titles.map((title) => `- [ ] ${title}`),
        `Keep ${line} old${line}`,
      ),
      {
        ...change(
          ticked.map((title) => `- [x] ${title}`),
          `Keep ${line} ${line}new`,
        ),
        [`src/x${name}x.ts`]: '',
      },
    );
  };
  const OWN_TAGS =
    /^<\/?(?:h3|p|strong|del|sub|ul|li|table|thead|tbody|tr|th|td|details|summary)>$/;
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const outcome = await brief(text);
      const html = toHtml(renderMarkdown(outcome, { title: 'Task lists' }));
      expect(html).toContain('Look at');
      expect(tagsOf(html).filter((tag) => !OWN_TAGS.test(tag))).toEqual([]);
      expect(outsideCode(html).replace(/<[^>]*>/g, ' ')).not.toMatch(LINKED_BY_GITHUB);
      for (const line of renderText(outcome).split('\n')) {
        expect(line).not.toMatch(/^\s*::|##\[|[\p{Cc}\u202e]/u);
      }
    }),
    SETTINGS,
  );
});
