import type { TextFile, Value } from '../../../model/index.js';
import { lineOf, locate } from '../../../text/locate.js';
import { bareLabel, ERROR_HANDLING_LINES } from '../sections.js';
import type { Lines, Source } from './source.js';

/** What some lines hold that a rule may ask for. */
export interface Passage {
  /** The first of each label, fixed line and kind of reference, by `keyOf` or `STANDS_FOR`. */
  readonly marks: ReadonlyMap<string, Value>;
  /** Each `{{name}}`. The text is the name. */
  readonly uses: readonly Value[];
}

/** What a reference provides by its name alone, whatever its body says. */
export const STANDS_FOR = {
  errorHandling: '{{error-handling}}',
  subtaskErrorHandling: '{{error-handling-subtask}}',
  kpis: '{{standard-kpis}}',
  noDependencies: '{{no-dependencies}}',
} as const;

const LABEL = /^\*\*([^*]+)\*\*(?: ?:)?/;
const LABELS_ANYWHERE = /\*\*([^*]+)\*\*/g;
const USES = /\{\{([^{}]+)\}\}/g;
const FIXED_BULLETS = ERROR_HANDLING_LINES.filter((line) => line.startsWith('- ')).map(keyOf);

/** Labels match in any letter case. */
export function keyOf(label: string): string {
  return bareLabel(label).toLowerCase();
}

export function meaningsOf(name: string): string[] {
  if (!/error-handling|kpi|no-dependencies/.test(name)) return [];
  if (/^(?:(?:def-)?error-handling-subtask|subtask-error-handling)$/.test(name)) {
    return [STANDS_FOR.subtaskErrorHandling];
  }
  if (/^(?:def-|DEF:)?no-dependencies$/.test(name)) return [STANDS_FOR.noDependencies];
  return [
    ...(name.includes('error-handling') ? [STANDS_FOR.errorHandling] : []),
    ...(name.includes('kpi') ? [STANDS_FOR.kpis] : []),
  ];
}

/** The bold label that a line starts with. Its place takes in the asterisks and the colon. */
export function labelAt(file: TextFile, line: number): Value | null {
  const match = LABEL.exec(lineOf(file, line));
  return match && { text: bareLabel(match[1] ?? ''), at: locate(file, line, 0, match[0].length) };
}

export function readPassage({ visible, document }: Source, ...ranges: Lines[]): Passage {
  const passage = new PassageBuilder(visible);
  for (const [first, last] of ranges) {
    for (let line = first; line <= last; line++) {
      passage.addLine(line, document.proseLines[line - 1] ?? '');
    }
  }
  return passage;
}

/** Reads as TaskValidator does, which takes code and comments for content. */
export function readCarelessly(
  { file, visible }: Source,
  [first, last]: Lines,
  midLine: boolean,
): Passage {
  const passage = new PassageBuilder(file);
  for (let line = first; line <= last; line++) {
    const text = lineOf(file, line);
    passage.addLine(line, text);
    if (!text.includes('**')) continue;
    for (const { 0: whole, 1: label = '', index } of text.matchAll(LABELS_ANYWHERE)) {
      if (!midLine && lineOf(visible, line)[index] === '*') continue;
      passage.add(keyOf(label), {
        text: label,
        at: locate(file, line, index, index + whole.length),
      });
    }
  }
  return passage;
}

class PassageBuilder implements Passage {
  readonly marks = new Map<string, Value>();
  readonly uses: Value[] = [];

  constructor(private readonly file: TextFile) {}

  add(key: string, mark: Value): void {
    if (!this.marks.has(key)) this.marks.set(key, mark);
  }

  /** @param prose The line as far as it can hold references. */
  addLine(line: number, prose: string): void {
    if (lineOf(this.file, line) === '') return;
    const label = labelAt(this.file, line);
    if (label) this.add(label.text.toLowerCase(), label);
    else this.addFixedBullet(line);

    if (!prose.includes('{{')) return;
    for (let match = USES.exec(prose); match; match = USES.exec(prose)) {
      const { 0: whole, 1: name = '', index } = match;
      const use = { text: name, at: locate(this.file, line, index, index + whole.length) };
      this.uses.push(use);
      for (const meaning of meaningsOf(name)) this.add(meaning, use);
    }
  }

  private addFixedBullet(line: number): void {
    const text = lineOf(this.file, line);
    const marker = /^ *[-*+] +/.exec(text)?.[0];
    if (marker === undefined) return;
    const bullet = `- ${text.slice(marker.length).toLowerCase()}`;
    const key = FIXED_BULLETS.find((fixed) => bullet.startsWith(fixed));
    if (key) this.add(key, { text, at: locate(this.file, line, 0, text.trimEnd().length) });
  }
}
