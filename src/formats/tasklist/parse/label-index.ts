import type { TextFile, Value } from '../../../model/index.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { lineOf, locate } from '../../../text/locate.js';
import { bareLabel, ERROR_HANDLING_LINES, keyOf } from '../settings/labels.js';
import type { Lines, Source } from './source.js';

/** An index of the labels, fixed lines and references in some lines of a file. */
export interface LabelIndex {
  /** The first of each label and fixed line, by `keyOf`. */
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

/** Formatters indent a line that directly follows a list item, as Markdown counts it to that item. */
const LABEL = /^( *)\*\*([^*]+)\*\*(?: ?:)?/;
const LABELS_ANYWHERE = /\*\*([^*]+)\*\*/g;
const USES = /\{\{([^{}]+)\}\}/g;
const FIXED_BULLETS = ERROR_HANDLING_LINES.filter((line) => line.startsWith('- ')).map(keyOf);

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

/** The mark for a key of `keyOf` or `STANDS_FOR`, without looking inside any definition. */
export function markIn(labelIndex: LabelIndex, key: string): Value | undefined {
  const mark = labelIndex.marks.get(key);
  if (mark || !key.startsWith('{{')) return mark;
  return labelIndex.uses.find(({ text }) => meaningsOf(text).includes(key));
}

/** The bold label that a line starts with. Its place takes in the asterisks and the colon. */
export function labelAt(file: TextFile, line: number): Value | null {
  const match = LABEL.exec(lineOf(file, line));
  if (!match) return null;
  const [whole, indent = '', label = ''] = match;
  return {
    text: bareLabel(withoutEscapes(label)),
    at: locate(file, line, indent.length, whole.length),
  };
}

export function indexLabels({ visible, document }: Source, ...ranges: Lines[]): LabelIndex {
  return new LineIndex(visible, document.proseLines, ranges);
}

/** Indexes the lines as TaskValidator would, which does not skip code and comments. */
export function readLikeTaskValidator(
  { file, visible }: Source,
  [first, last]: Lines,
  midLine: boolean,
): LabelIndex {
  const labelIndex = new LineIndex(file, file.lines, [[first, last]]);
  for (let line = first; line <= last; line++) {
    const text = lineOf(file, line);
    if (!text.includes('**')) continue;
    for (const { 0: whole, 1: label = '', index } of text.matchAll(LABELS_ANYWHERE)) {
      if (!midLine && lineOf(visible, line)[index] === '*') continue;
      const at = locate(file, line, index, index + whole.length);
      labelIndex.add(keyOf(label), { text: label, at });
    }
  }
  return labelIndex;
}

class LineIndex implements LabelIndex {
  readonly marks = new Map<string, Value>();
  private found: Value[] | undefined;

  /**
   * @param prose The file's lines without code and comments, in which references are looked for.
   */
  constructor(
    private readonly file: TextFile,
    private readonly prose: readonly string[],
    private readonly ranges: readonly Lines[],
  ) {
    for (const [first, last] of ranges) {
      for (let line = first; line <= last; line++) this.addLine(line);
    }
  }

  /** Computed on demand, since the base of a review seldom needs it. */
  get uses(): readonly Value[] {
    return (this.found ??= this.findUses());
  }

  /** Of two marks with one key, the one on the earlier line stays. */
  add(key: string, mark: Value): void {
    if (mark.at.line < (this.marks.get(key)?.at.line ?? Infinity)) this.marks.set(key, mark);
  }

  private addLine(line: number): void {
    const text = lineOf(this.file, line);
    if (text === '') return;
    const label = labelAt(this.file, line);
    if (label) {
      this.add(label.text.toLowerCase(), label);
      return;
    }
    const marker = /^ *[-*+] +/.exec(text)?.[0];
    if (marker === undefined) return;
    const bullet = `- ${withoutEscapes(text.slice(marker.length)).toLowerCase()}`;
    const key = FIXED_BULLETS.find((fixed) => bullet.startsWith(fixed));
    if (key) this.add(key, { text, at: locate(this.file, line, 0, text.trimEnd().length) });
  }

  private findUses(): Value[] {
    const uses: Value[] = [];
    for (const [first, last] of this.ranges) {
      for (let line = first; line <= last; line++) {
        const text = this.prose[line - 1] ?? '';
        if (!text.includes('{{')) continue;
        for (let match = USES.exec(text); match; match = USES.exec(text)) {
          const { 0: whole, 1: name = '', index } = match;
          uses.push({
            text: withoutEscapes(name),
            at: locate(this.file, line, index, index + whole.length),
          });
        }
      }
    }
    return uses;
  }
}
