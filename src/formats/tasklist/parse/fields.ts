import { extend } from '../../../model/index.js';
import type { Link, Value } from '../../../model/index.js';
import { partOf } from '../../../readers/table/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import { keyOf } from '../settings/labels.js';
import { METRIC_KEYS, METRICS, type MetricKey } from '../settings/metrics.js';
import { labelAt, type LabelIndex } from './label-index.js';
import { isBlank, lineFrom, unescaped, type Source } from './source.js';

/** A reference, a thematic break or a checkbox, none of which is the value of the label above. */
const NOT_A_VALUE = /^ *(?:(?:- +)?\{\{|[-*_]{3,} *$|[-*+] \[[ xX]\])/;
const BULLET = /^ *[-*+] +(?=\S)/;
const NO_DEPENDENCIES = /^(?:[*_(]*none\b|\{\{|\\?[-–—]$|n\/a\b)/i;
const WORDS = /[\p{L}\p{N}]+(?:(?:[-.]|\\?_)[\p{L}\p{N}]+)*/gu;
const METRIC_NAMES = new Map(METRIC_KEYS.map((key) => [METRICS[key].name.toLowerCase(), key]));
const METRIC = new RegExp(
  String.raw`(${[...METRIC_NAMES.keys()].join('|')})\*{0,2}:\*{0,2} *(?:(?:[≤≥]|\\?[<>]=?) *)?(\d+(?:\.\d+)?)`,
  'gi',
);

/** What follows a label on its own line. */
export function inlineValue(source: Source, label: Value): Value {
  return unescaped(restOfLine(source, label));
}

function restOfLine(source: Source, label: Value): Value {
  return lineFrom(source, label.at.line, label.at.endColumn - 1);
}

/** A label's value, inline or on the next line. An empty one has the label's place. */
export function valueOf(source: Source, label: Value): Value {
  const inline = inlineValue(source, label);
  if (inline.text !== '') return inline;
  const [line] = linesBelow(source, label, (next) => endsValue(source, next));
  return line === undefined ? { text: '', at: label.at } : unescaped(withoutBullet(source, line));
}

/** The value under a label. Null if these lines lack the label. */
export function fieldOf(source: Source, labelIndex: LabelIndex, name: string): Value | null {
  const label = labelIndex.marks.get(keyOf(name));
  return label ? valueOf(source, label) : null;
}

function endsValue({ visible }: Source, line: number): boolean {
  return labelAt(visible, line) !== null || NOT_A_VALUE.test(lineOf(visible, line));
}

function isBullet({ visible }: Source, line: number): boolean {
  return BULLET.test(lineOf(visible, line));
}

function withoutBullet(source: Source, line: number): Value {
  return lineFrom(source, line, BULLET.exec(lineOf(source.visible, line))?.[0].length);
}

/** The first run of lines under a label, up to a blank line or a heading. Comments are skipped. */
function* linesBelow(
  source: Source,
  label: Value,
  ends: (line: number) => boolean,
): Iterable<number> {
  let previous: number | null = null;
  for (let line = label.at.line + 1; line <= source.file.lines.length; line++) {
    if (previous !== null && isBlank(source.file, line)) {
      // A formatter may put a blank line between all the items of a list.
      if (!isBullet(source, previous) || !isBullet(source, line + 1)) return;
    }
    if (isBlank(source.visible, line)) continue;
    if (source.headings.has(line) || ends(line)) return;
    previous = line;
    yield line;
  }
}

export interface Dependencies {
  readonly links: readonly Link[];
  /** Text after the label that is neither "none" nor an id. */
  readonly unreadable: Value | null;
}

export function readDependencies(
  source: Source,
  label: Value,
  isId: (text: string) => boolean,
): Dependencies {
  const links = (words: Value[]): Link[] => words.map((word) => extend(word, { key: word.text }));
  const inline = restOfLine(source, label);
  if (inline.text === '') {
    const items = [...linesBelow(source, label, (line) => endsValue(source, line))]
      .map((line) => withoutBullet(source, line))
      .filter(({ text }) => !NO_DEPENDENCIES.test(text));
    const words = items.flatMap((item) => wordsOf(item, /\([^()]*\)/g));
    return { links: links(words.filter(({ text }) => isId(text))), unreadable: null };
  }

  if (NO_DEPENDENCIES.test(inline.text)) return { links: [], unreadable: null };
  const words = wordsOf(inline, /(?<=\])\([^()]*\)/g);
  if (!words.some(({ text }) => isId(text))) return { links: [], unreadable: unescaped(inline) };
  // In a list of ids, an item such as SSH01 is a mistyped id and not a comment.
  const items = new Set(inline.text.split(',').map((item) => item.trim()));
  const isMeant = (text: string): boolean => items.has(text) && /^[a-z]+-?\d/i.test(text);
  return {
    links: links(words.filter(({ text }) => isId(text) || isMeant(text))),
    unreadable: null,
  };
}

function wordsOf(value: Value, ignored: RegExp): Value[] {
  const text = value.text.replace(ignored, (part) => ' '.repeat(part.length));
  return [...text.matchAll(WORDS)].map(({ 0: word, index }) =>
    unescaped(partOf(value, index, word)),
  );
}

/** The first number that these lines give for each metric. */
export function readMetrics({ visible }: Source, lines: Iterable<number>): Map<MetricKey, Value> {
  const metrics = new Map<MetricKey, Value>();
  for (const line of lines) {
    for (const match of lineOf(visible, line).matchAll(METRIC)) {
      const { 0: whole, 1: name = '', 2: number = '', index } = match;
      const key = METRIC_NAMES.get(name.toLowerCase());
      const end = index + whole.length;
      if (key && !metrics.has(key))
        metrics.set(key, valueAt(visible, line, end - number.length, end));
    }
  }
  return metrics;
}

export function metricsUnder(source: Source, label: Value): Map<MetricKey, Value> {
  const isOtherLabel = (line: number): boolean => {
    const next = labelAt(source.visible, line);
    return next !== null && !METRIC_NAMES.has(keyOf(next.text));
  };
  return readMetrics(source, [label.at.line, ...linesBelow(source, label, isOtherLabel)]);
}
