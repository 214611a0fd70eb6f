/** Seeded, so that every run reads the same text. */
function randomSource() {
  let state = 7;
  const below = (limit) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (...choices) => choices[below(choices.length)];
  const some = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));
  const word = () => some(2 + below(8), () => pick(...'etaoinshrdlucmfw')).join('');
  const words = (most) => some(1 + below(most), word).join(' ');
  const number = () => pick('', '', '-') + below(10 ** (1 + below(6))) + pick('', `.${below(100)}`);
  const url = () => `https://example.com/${word()}/${below(99_999)}`;
  const time = () => new Date(below(2e9) * 1000).toISOString();
  return { below, pick, some, word, words, number, url, time };
}

const row = (cells) => `| ${cells.join(' | ')} |`;
const header = (columns) => `${'| a '.repeat(columns)}|\n${'| - '.repeat(columns)}|\n`;
const fenced = (line) => ({ before: '```\n', line, after: '```\n' });

/** A line whose depth wanders, as in a long thread or outline. */
function wandering(deepest, write) {
  let depth = 0;
  return (random) => {
    depth = Math.max(0, Math.min(deepest, depth + random.pick(-2, -1, 0, 1, 1, 1)));
    return write(depth, random);
  };
}

function numberedOutline() {
  const numbers = [];
  return wandering(7, (depth, { words, below }) => {
    numbers.splice(depth + 1);
    numbers[depth] = (numbers[depth] ?? below(12)) + 1;
    const indent = numbers.slice(0, depth).map((number) => ' '.repeat(`${number}. `.length));
    return `${indent.join('')}${numbers[depth]}. ${words(4)}`;
  });
}

/** What people paste below a task list. Each gives a `line`, and maybe text `before` and `after`. */
export const ORDINARY = {
  'a table of numbers': { before: header(8), line: (r) => row(r.some(8, r.number)) },
  'a matrix of digits': {
    before: header(40),
    line: (r) => `|${r.some(40, () => r.below(10)).join('|')}|`,
  },
  'a table of 500 columns': { before: header(500), line: (r) => row(r.some(500, r.number)) },
  'a table of marks': {
    before: header(16),
    line: (r) => row([r.below(999), ...r.some(15, () => r.pick('-', '+', '*', ' ', ':x:'))]),
  },
  'a table of dashes and gaps': {
    before: header(16),
    line: (r) => row(r.some(16, () => r.pick('-', ' '))),
  },
  'a table of links and code': {
    before: header(2),
    line: (r) => row([`<a href="${r.url()}">\`${r.word()}\`</a>`, `<${r.url()}>`]),
  },
  'many small tables': {
    line(r) {
      const cells = (make) => row(r.some(columns, make));
      const columns = 2 + r.below(9);
      const rule = () => r.pick('', ':') + '-'.repeat(3 + r.below(9)) + r.pick('', ':');
      return [cells(r.word), cells(rule), cells(r.number), ''].join('\n');
    },
  },
  'a list of links': { line: (r) => `- [${r.words(4)}](${r.url()})` },
  'a list of addresses': { line: (r) => `- <${r.url()}> \`${r.word()}\`` },
  'a list of HTML links': {
    line: (r) => `- <a href="${r.url()}" title='${r.word()}'>${r.word()}</a>`,
  },
  'a list of words': { line: (r) => `- ${r.word()}` },
  'link definitions': { line: (r) => `[${r.words(2)}]: ${r.url()} "${r.words(3)}"` },
  footnotes: { line: (r) => `[^${r.word()}]: ${r.words(6)}\n\n    ${r.words(6)}\n` },
  'a changelog': {
    line: (r) =>
      `## ${r.some(3, () => r.below(200)).join('.')} - ${r.time()}\n\n* #${r.below(9999)}\n`,
  },
  'a numbered outline': { line: numberedOutline() },
  'a mail thread': {
    line: wandering(30, (depth, r) => '> '.repeat(depth) + r.pick('', r.words(9), `- ${r.word()}`)),
  },
  'a log': fenced((r) => `${r.time()} ${r.number()} ${r.number()} ${r.words(5)}`),
  'a log with no fence': {
    line: (r) => `${r.time()} <${r.word()} id="${r.number()}"> \`C:\\${r.word()}\\${r.word()}\``,
  },
  'a log with one backtick and no fence': {
    before: 'Run `make\n',
    line: (r) => `C:\\${r.some(6, r.word).join('\\')}`,
  },
  'a log with separators': {
    line: (r) => `${r.pick(...'>=-*#').repeat(20 + r.below(140))}\n${r.words(9)}`,
  },
  'columns of numbers': fenced((r) => r.some(6, () => r.number().padStart(12)).join('')),
  CSV: fenced((r) => r.some(20, () => r.below(100)).join(',')),
  'a drawing': fenced((r) => r.some(30, () => r.pick('|', '--', '+', '  ', '_')).join('')),
  XML: fenced(
    (r) => `${'  '.repeat(r.below(8))}<item id="${r.number()}"><![CDATA[${r.word()}]]></item>`,
  ),
  'an HTML table': {
    before: '<table>\n',
    line: (r) => `<tr class="${r.word()}"><td>${r.number()}</td>\n<td width="${r.below(999)}">`,
  },
  'code on every line of a paragraph': { line: (r) => `\`${r.word()}\` and \`${r.word()}\`` },
  'an embedded image': {
    before: '![Chart](data:image/png;base64,',
    line: (r) => r.word(),
    gap: '',
    after: ')\n',
  },
  'minified JSON': {
    ...fenced((r) => `{"${r.word()}":[${r.some(9, () => r.below(99))}]}`),
    gap: ',',
    after: '\n```\n',
  },
};

/** Text of one of these kinds, of nearly this many bytes. */
export function ordinaryText(kind, bytes) {
  const { before = '', line, gap = '\n', after = '' } = ORDINARY[kind];
  const random = randomSource();
  let text = before;
  for (let next = ''; text.length + next.length < bytes; next = line(random) + gap) text += next;
  return text + after;
}
