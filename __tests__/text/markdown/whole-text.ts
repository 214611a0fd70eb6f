import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { readMarkdown } from '../../../src/text/markdown/index.js';
import { readTextFile } from '../../../src/text/text-file.js';

export const fileOf = (text) => readTextFile('a.md', Buffer.from(text));
const memo = (compute, input) => compute(input);

/** What `readMarkdown` finds, in the form that `structureOfWhole` gives. */
export function structureInPieces(file) {
  const document = readMarkdown(file, memo);
  const place = ({ text, at }) => (text === '' ? '' : `${at.line}:${at.column}-${at.endColumn}`);
  const row = ({ line, cells }) => `${line} ${cells.map(place).join('|')}`;
  return {
    headings: document.headings.map(({ depth, content }) => `${depth} ${place(content)}`),
    tables: document.tables.map(({ header, rows }) => [header, ...rows].map(row)),
    items: document.items.map(
      ({ line, depth, box }) => `${line} ${depth}${box ? ` ${place(box)} ${box.checked}` : ''}`,
    ),
    literals: document.literals.map(({ kind, line, endLine }) => `${kind} ${line}-${endLine}`),
    prose: document.proseLines.map(wordsOf),
  };
}

/** The reference: one run of micromark over the unabridged text, sharing no code with the reader. */
export function structureOfWhole(file) {
  const text = `${file.lines.join('\n')}\n`;
  const unread = ['labelEnd', 'gfmFootnoteCall'];
  const autolinks = ['protocolAutolink', 'wwwAutolink', 'emailAutolink'];
  const parser = parse({ extensions: [gfm(), { disable: { null: [...unread, ...autolinks] } }] });
  const events = postprocess(parser.document().write(preprocess()(text, undefined, true)));

  const found = { headings: [], tables: [], items: [], literals: [] };
  const place = ({ start, end }) => `${start.line}:${start.column}-${end.column}`;
  const append = (list, more) => list.push(list.pop() + more);
  const prose = text.split('');
  const hide = (start, end) => {
    for (let index = start; index < end; index++) if (prose[index] !== '\n') prose[index] = ' ';
  };
  let lists = 0;
  let headingText = '';
  let cells = [];
  let block = null;

  for (const [kind, token, context] of events) {
    const { type, start, end } = token;
    const source = () => text.slice(start.offset, end.offset);
    if (type === 'listOrdered' || type === 'listUnordered') lists += kind === 'enter' ? 1 : -1;
    if (kind === 'enter') {
      if (type === 'listItemPrefix') found.items.push(`${start.line} ${lists - 1}`);
      if (type === 'table') found.tables.push([]);
      if (type === 'tableRow') cells = [];
      if (type === 'tableHeader' || type === 'tableData') cells.push('');
      if (type === 'atxHeading' || type === 'setextHeading') headingText = '';
      if (/^(?:codeFenced|codeIndented|htmlFlow)$/.test(type))
        block = { last: start.line, data: [] };
      continue;
    }
    if (/^(?:codeFlowValue|codeFencedFence|htmlFlowData)$/.test(type) && /[^ \t]/.test(source())) {
      block.last = start.line;
      block.data.push(token);
    } else if (type === 'taskListCheck' && parseInt(found.items.at(-1)) === end.line) {
      append(found.items, ` ${place(token)} ${/x/i.test(source())}`);
    } else if (type === 'atxHeadingText' || type === 'setextHeadingText') {
      const padding = source().length - source().trimEnd().length;
      headingText = place({ start, end: { column: end.column - padding } });
    } else if (type === 'atxHeading') {
      found.headings.push(`${/^#+/.exec(source())[0].length} ${headingText}`);
    } else if (type === 'setextHeadingLineSequence') {
      found.headings.push(`${source().startsWith('=') ? 1 : 2} ${headingText}`);
    } else if (type === 'tableContent' && cells) {
      append(cells, place(token));
    } else if (type === 'tableRow') {
      found.tables.at(-1).push(`${start.line} ${cells.join('|')}`);
      cells = null;
    } else if (type === 'codeFenced' || type === 'codeIndented') {
      found.literals.push(
        `${type === 'codeFenced' ? 'fence' : 'indented-code'} ${start.line}-${block.last}`,
      );
      hide(start.offset - start.column + 1, block.data.at(-1).end.offset);
    } else if (type === 'htmlFlow') {
      if (/^\s*<!--/.test(context.sliceSerialize(token)))
        found.literals.push(`comment ${start.line}-${block.last}`);
      for (const comment of source().matchAll(/<!(?=--)[^]*?(?:-->|$)/g)) {
        hide(start.offset + comment.index, start.offset + comment.index + comment[0].length);
      }
    } else if (
      type === 'codeText' ||
      type === 'definition' ||
      (type === 'htmlText' && source().startsWith('<!--'))
    ) {
      hide(start.offset, end.offset);
    }
  }
  return { ...found, prose: prose.join('').split('\n').slice(0, -1).map(wordsOf) };
}

/** Whether the `>` of a quote is hidden with the code around it is of no consequence. */
const wordsOf = (line) => line.replace(/[>\t]/g, ' ').trimEnd();
