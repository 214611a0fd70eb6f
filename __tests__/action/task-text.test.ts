import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { failWith } from '../../scripts/stand-in/faults.js';
import { READ_ONLY } from '../../scripts/stand-in/index.js';
import { CLEAN, todo, useAction } from '../support/action.js';

const world = useAction();

const PIECES = [
  ...['@team', '#12', 'GH-12', 'acme/shop#1', 'https://evil.example', 'www.evil.example'],
  ...['[a](//evil.example)', '![a](b)', '<img src=x>', '</details>', '<!--', '-->', '&#64;team'],
  ...['|', '\\', '`', '```', '````suggestion', '*', '_', '~~', ' ', 'word', '%0A', ','],
  ...[
    '::',
    '::stop-commands::x',
    '##[error]x',
    '##',
    '[group]',
    '\x1b[2J',
    '\x9b',
    '\u202e',
    '\u2028',
  ],
];
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 2, maxLength: 6 }).map((all) => all.join(''));
const folder = textOf([...PIECES, '\n', '\r', '\n::error::x']).map((text) =>
  text.replaceAll('/', ''),
);

/** Lists with hostile names and titles, each with a warning that can be fixed. */
function hostileFiles(seed) {
  const samples = fc.sample(fc.tuple(folder, textOf(PIECES)), { seed, numRuns: 10 });
  return Object.fromEntries(
    samples.map(([name, title], index) => [`${name}${index}/TODO.md`, todo(`[] A ${title}`)]),
  );
}

const UNPRINTABLE = /[\p{Cc}\u202e\u2028]/u;

/** What is left to act once the Markdown is rendered: tags, links, and text outside code. */
function rendered(markdown) {
  const options = { extensions: [gfm()], htmlExtensions: [gfmHtml()], allowDangerousHtml: true };
  const html = micromark(markdown.replace(/^<!-- tasklint [\w% ]+ -->/, ''), options);
  const outsideCode = html.replace(/<code[^>]*>[^<]*<\/code>/g, '');
  return {
    html,
    tags: [...outsideCode.matchAll(/<([\w!]+)/g)].map(([, name]) => name),
    links: [...html.matchAll(/<a href="([^"]*)"/g)].map(([, url]) => url),
    text: outsideCode.replace(/<[^>]*>/g, ' '),
  };
}

function expectInert(markdown, ownTags) {
  const { tags, links, text } = rendered(markdown);
  expect(tags.filter((tag) => !ownTags.split(' ').includes(tag))).toEqual([]);
  expect(links.filter((url) => !url.startsWith(`${world.github.serverUrl}/acme/shop/`))).toEqual(
    [],
  );
  expect(text).not.toMatch(/@\w|#\d|GH-\d|(?:\/\/|www\.)evil/);
}

describe.each([1, 2, 3])('text from files stays text (seed %i)', (seed) => {
  test('in annotations, suggestions, the comment and the log', async () => {
    const pull = world.open(CLEAN, hostileFiles(seed));
    const job = await world.run(pull);

    expect(job).toMatchObject({ exitCode: 0, commands: [] });
    expect(job.log.replaceAll('\n', '')).not.toMatch(UNPRINTABLE);
    expect(world.marks).toHaveLength(10);
    for (const { message } of world.checkRun.annotations) expect(message).not.toMatch(UNPRINTABLE);

    expect(pull.reviews[0].comments).toHaveLength(10);
    for (const { body } of pull.reviews[0].comments) {
      expectInert(body, 'p pre');
      expect(
        rendered(body).html.match(
          /<pre><code class="language-suggestion">- \[ \] A .*\n<\/code><\/pre>$/s,
        ),
      ).toHaveLength(1);
    }
    for (const markdown of [pull.comments[0].body, job.summary, world.checkRun.summary]) {
      expectInert(markdown, 'h3 p a strong ul li table thead tbody tr th td details summary sub');
      // One item for each new list, and none that a name or a title has opened.
      expect(rendered(markdown).tags.filter((tag) => tag === 'li')).toHaveLength(10);
    }
  });

  test('in workflow commands', async () => {
    const pull = world.open(CLEAN, hostileFiles(seed), { fork: true });
    const job = await world.run(pull, { as: { permissions: READ_ONLY } });

    expect(job.log.replaceAll('\n', '')).not.toMatch(UNPRINTABLE);
    expect(job.log).not.toContain('##[');
    expect(job.commands).toMatchObject(
      Array(10).fill({
        name: 'warning',
        properties: { line: '3', file: expect.stringMatching(/\d\/TODO\.md$/) },
      }),
    );
  });
});

test('so does an error message from the server', async () => {
  world.github.fault('git/get-tree', failWith(400, 'Bad\n::warning::x\r##[group]y @team \x1b[2J'));
  const job = await world.run(world.open(CLEAN, {}));
  expect(job.commands).toMatchObject([{ name: 'error' }]);
  expect(job.log.trim()).not.toMatch(UNPRINTABLE);
  expectInert(job.summary, 'h3 p');
});
