import { encode } from '../../src/text/encoding.js';
import { mapFiles } from '../support/writers.js';
import { fixture } from '../support/engine.js';

/** For each format: slips to make in its clean sample, and the rules that then report. */
const SLIPS = {
  atrium: [
    ['status: todo', 'status: someday', 'status-invalid'],
    ['  - bug-overdue-mail-002', '  - bug-overdue-mail-009', 'dependency-unknown'],
  ],
  'backlog-md': [
    ['priority: low', 'priority: soon', 'priority-invalid'],
    ['  - SHOP-2', '  - SHOP-9', 'dependency-unknown'],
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
  tasklist: [
    ['| Planned | Medium |', '| Planned | Soon |', 'priority-invalid'],
    ['**Dependencies**: INF0401', '**Dependencies**: INF0409', 'dependency-unknown'],
  ],
};

export const cleanSample = (format) => fixture(`${format}/clean`);

export const faultySample = (format) =>
  mapFiles(cleanSample(format), (text) =>
    SLIPS[format].reduce((changed, [right, wrong]) => changed.replace(right, wrong), text),
  );

export const rulesBrokenIn = (format) => SLIPS[format].map(([, , rule]) => rule);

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
