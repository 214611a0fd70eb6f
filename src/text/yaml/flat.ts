import type { Location } from '../../model/index.js';
import { emptyScalar } from './convert.js';
import type { YamlEntry, YamlMap, YamlNode, YamlScalar } from './nodes.js';
import type { YamlSource } from './source.js';

const KEY = /^([a-zA-Z]\w{0,99}):(?: +|$)/;
const ITEM = /^ *- +/;
const INDENT = /^ +(?=\S)/;
const QUOTED = /^(?:'[^']*'|"[^"\\]*")$/;
const WORDS_IN_BRACKETS = /^\[(?:[a-z][\w.-]*(?:, ?[a-z][\w.-]*)*)?\]$/i;
const WHOLE_NUMBER = /^\d{1,15}$/;
const STARTS_AS_TEXT = /^(?:[\p{L}/]|\.[a-z]+\/|\d{4}-)/u;
/** What YAML reads as more than text: a nested key, a comment, a boolean or null. */
const NOT_PLAIN_TEXT = /: |:$| #|^(?:true|false|null)$/i;
/** Controls, and white space other than the space and the line end. */
const UNUSUAL = /[^\S \n]|[^\P{Cc}\n]/u;

/**
 * Reads the YAML that tools write as front matter: keys with a scalar, or a list of scalars or of
 * flat mappings. On a board of many files the `yaml` package would take most of the run. Gives null
 * for anything else, errors included, and otherwise exactly what the package would.
 */
export function readFlat(source: YamlSource): YamlMap | null {
  return UNUSUAL.test(source.text) ? null : new FlatReader(source).readMap(0);
}

class FlatReader {
  private index = 0;
  private offset = 0;

  constructor(private readonly source: YamlSource) {}

  /** @param indent Where its keys start. The first may follow a list marker. */
  readMap(indent: number): YamlMap | null {
    const at = this.place(indent);
    const margin = ' '.repeat(indent);
    const entries = new Map<string, YamlEntry>();
    do {
      const [opening, name] = KEY.exec(this.line.slice(indent)) ?? [];
      if (!opening || !name || entries.has(name) || NOT_PLAIN_TEXT.test(name)) return null;
      const key = { text: name, at: this.place(indent, indent + name.length) };
      const value = this.readValue(indent + opening.length, key.at, indent);
      if (!value) return null;
      entries.set(name, { key, value });
    } while (this.index < this.source.lines.length && this.line.startsWith(margin));
    return { kind: 'map', entries, at };
  }

  private readValue(start: number, keyAt: Location, indent: number): YamlNode | null {
    const text = this.line.slice(start).trimEnd();
    if (WORDS_IN_BRACKETS.test(text)) return this.readWords(start, text);
    if (!['', 'null', '>-'].includes(text)) return this.readScalar(start);
    const at = this.place(start);
    this.advance();
    if (text === 'null') return emptyScalar(keyAt);
    if (text === '>-') return this.readFolded(at, indent);
    if (indent > 0) return null;
    const marker = ITEM.exec(this.line)?.[0];
    return marker === undefined ? emptyScalar(keyAt) : this.readList(marker);
  }

  private readWords(start: number, written: string): YamlNode | null {
    const items = [...written.matchAll(/[^[\], ]+/g)].map(({ 0: text, index }): YamlScalar => {
      const at = this.place(start + index, start + index + text.length);
      return { kind: 'scalar', value: text, text, plain: true, at };
    });
    const at = this.place(start);
    this.advance();
    return items.some(({ text }) => NOT_PLAIN_TEXT.test(text)) ? null : { kind: 'list', items, at };
  }

  private readList(marker: string): YamlNode | null {
    const at = this.place(marker.indexOf('-'));
    const items: YamlNode[] = [];
    while (this.line.startsWith(marker)) {
      const isMap = KEY.test(this.line.slice(marker.length));
      const item = isMap ? this.readMap(marker.length) : this.readScalar(marker.length);
      if (!item) return null;
      items.push(item);
    }
    return { kind: 'list', items, at };
  }

  private readFolded(at: Location, keyIndent: number): YamlScalar | null {
    const indent = INDENT.exec(this.line)?.[0];
    if (indent === undefined || indent.length <= keyIndent) return null;
    const parts: string[] = [];
    while (INDENT.exec(this.line)?.[0] === indent) {
      parts.push(this.line.slice(indent.length));
      this.advance();
    }
    const text = parts.join(' ');
    return { kind: 'scalar', value: text, text, plain: false, at };
  }

  private readScalar(start: number): YamlScalar | null {
    const written = this.line.slice(start).trimEnd();
    const plain = !QUOTED.test(written);
    const isNumber = WHOLE_NUMBER.test(written);
    if (plain && !isNumber && (!STARTS_AS_TEXT.test(written) || NOT_PLAIN_TEXT.test(written))) {
      return null;
    }
    const text = plain ? written : written.slice(1, -1);
    const first = plain ? start : start + 1;
    const at = this.place(first, first + text.length);
    this.advance();
    return { kind: 'scalar', value: isNumber ? Number(text) : text, text, plain, at };
  }

  private get line(): string {
    return this.source.lines[this.index] ?? '';
  }

  private advance(): void {
    this.offset += this.line.length + 1;
    this.index++;
  }

  private place(start: number, end = this.line.length): Location {
    return this.source.locate(this.offset + start, this.offset + end);
  }
}
