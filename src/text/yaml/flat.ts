import type { Location } from '../../model/index.js';
import { emptyScalar } from './convert.js';
import type { YamlEntry, YamlMap, YamlNode, YamlScalar } from './nodes.js';
import type { YamlSource } from './source.js';

const KEY = /^([a-zA-Z]\w{0,99}):(?: +|$)/;
const ITEM = /^ *- +/;
const INDENT = /^ +(?=\S)/;
const QUOTED = /^(?:'[^']*'|"[^"\\]*")$/;
const WHOLE_NUMBER = /^\d{1,15}$/;
const STARTS_AS_TEXT = /^(?:[\p{L}/]|\.[a-z]+\/|\d{4}-)/u;
const MEANS_MORE = /: |:$| #|^(?:true|false|null)$/i;
/** Controls, and white space other than the space and the line end. */
const UNUSUAL = /[^\S \n]|[^\P{Cc}\n]/u;

/**
 * Reads the YAML that tools write as front matter: keys with a scalar or a list of scalars. On a
 * board of many files the `yaml` package would take most of the run. Gives null for anything else,
 * errors included, and otherwise exactly what the package would.
 */
export function readFlat(source: YamlSource): YamlMap | null {
  return UNUSUAL.test(source.text) ? null : new FlatReader(source).readMap();
}

class FlatReader {
  private index = 0;
  private offset = 0;

  constructor(private readonly source: YamlSource) {}

  readMap(): YamlMap | null {
    const at = this.place(0);
    const entries = new Map<string, YamlEntry>();
    do {
      const [opening, name] = KEY.exec(this.line) ?? [];
      if (!opening || !name || entries.has(name) || MEANS_MORE.test(name)) return null;
      const key = { text: name, at: this.place(0, name.length) };
      const value = this.readValue(opening.length, key.at);
      if (!value) return null;
      entries.set(name, { key, value });
    } while (this.index < this.source.lines.length);
    return { kind: 'map', entries, at };
  }

  private readValue(start: number, keyAt: Location): YamlNode | null {
    const text = this.line.slice(start).trimEnd();
    if (text !== '' && text !== '[]' && text !== '>-') return this.readScalar(start);
    const at = this.place(start);
    this.advance();
    if (text === '>-') return this.readFolded(at);
    if (text === '[]') return { kind: 'list', items: [], at };
    const marker = ITEM.exec(this.line)?.[0];
    return marker === undefined ? emptyScalar(keyAt) : this.readList(marker);
  }

  private readList(marker: string): YamlNode | null {
    const at = this.place(marker.indexOf('-'));
    const items: YamlScalar[] = [];
    while (this.line.startsWith(marker)) {
      const item = this.readScalar(marker.length);
      if (!item) return null;
      items.push(item);
    }
    return { kind: 'list', items, at };
  }

  private readFolded(at: Location): YamlScalar | null {
    const indent = INDENT.exec(this.line)?.[0];
    if (indent === undefined) return null;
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
    if (plain && !isNumber && (!STARTS_AS_TEXT.test(written) || MEANS_MORE.test(written))) {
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
