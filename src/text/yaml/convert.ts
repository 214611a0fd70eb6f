import { isAlias, isMap, isScalar, isSeq } from 'yaml';
import type { Alias, ParsedNode, Scalar, YAMLMap } from 'yaml';
import { LIMITS, LimitError, nestingError, type Location } from '../../model/index.js';
import { quote } from '../wording.js';
import { itemsOf, type YamlEntry, type YamlMap, type YamlNode, type YamlScalar } from './nodes.js';
import type { YamlSource } from './source.js';

export class YamlSyntaxError extends Error {
  constructor(
    readonly at: Location,
    reason: string,
  ) {
    super(reason);
  }
}

interface Anchored {
  readonly node: YamlNode;
  readonly size: number;
  readonly height: number;
}

/**
 * Turns the `yaml` package's tree into ours. Aliases and repeated keys are dealt with here, because
 * the package takes quadratic time over both.
 */
export class Converter {
  private readonly anchors = new Map<string, Anchored>();
  private nodes = 0;
  private aliasedNodes = 0;
  private deepest = 0;

  constructor(private readonly source: YamlSource) {}

  convert(node: ParsedNode, depth = 0): YamlNode {
    const at = this.source.locate(node.range[0], node.range[1]);
    if (isAlias(node)) return this.expand(node, at, depth);

    const nodesBefore = this.nodes++;
    const deepestBefore = this.deepest;
    this.deepest = 0;
    this.reach(depth, at);
    const converted = this.convertValue(node, at, depth);
    if (node.anchor !== undefined) {
      const size = this.nodes - nodesBefore;
      this.anchors.set(node.anchor, { node: converted, size, height: this.deepest - depth });
    }
    this.deepest = Math.max(this.deepest, deepestBefore);
    return converted;
  }

  private convertValue(node: ParsedNode, at: Location, depth: number): YamlNode {
    if (isMap(node)) return this.convertMap(node, at, depth);
    if (isSeq(node)) {
      return { kind: 'list', at, items: node.items.map((item) => this.convert(item, depth + 1)) };
    }
    return isScalar(node) ? this.convertScalar(node, at) : emptyScalar(at);
  }

  private convertScalar(node: Scalar.Parsed, at: Location): YamlScalar {
    if (node.value === null) return emptyScalar(at);
    const { value, range } = node;
    const quoted = node.type === 'QUOTE_SINGLE' || node.type === 'QUOTE_DOUBLE';
    return {
      kind: 'scalar',
      value: typeof value === 'number' || typeof value === 'boolean' ? value : node.source,
      text: node.source,
      plain: node.type === 'PLAIN',
      at: quoted ? this.source.locate(range[0] + 1, range[1] - 1) : at,
    };
  }

  private convertMap(node: YAMLMap.Parsed, at: Location, depth: number): YamlMap {
    const entries = new Map<string, YamlEntry>();
    const merged: YamlNode[] = [];
    for (const pair of node.items) {
      const keyNode = this.convert(pair.key, depth + 1);
      const key = { text: keyNode.kind === 'scalar' ? keyNode.text : '', at: keyNode.at };
      const written = pair.value && this.convert(pair.value, depth + 1);
      // An empty value has no position of its own, so it takes its key's.
      const isEmpty = written?.kind === 'scalar' && written.value === null;
      const value = !written || isEmpty ? emptyScalar(key.at) : written;

      if (key.text === '<<') merged.push(value);
      else if (entries.has(key.text)) {
        throw new YamlSyntaxError(key.at, `The key ${quote(key.text)} is repeated. Keep one.`);
      } else entries.set(key.text, { key, value });
    }
    for (const map of merged.flatMap((value) => (value.kind === 'list' ? itemsOf(value) : value))) {
      if (map.kind !== 'map') throw new YamlSyntaxError(map.at, 'Only mappings can be merged.');
      for (const [name, entry] of map.entries) if (!entries.has(name)) entries.set(name, entry);
    }
    return { kind: 'map', entries, at };
  }

  private expand(alias: Alias, at: Location, depth: number): YamlNode {
    const anchored = this.anchors.get(alias.source);
    if (!anchored) {
      throw new YamlSyntaxError(at, 'This alias has no anchor above it. If it is text, quote it.');
    }
    this.nodes += anchored.size;
    this.aliasedNodes += anchored.size;
    if (this.aliasedNodes > LIMITS.yamlAliasNodes) {
      const reason = `its YAML aliases expand past the limit of ${LIMITS.yamlAliasNodes} values. Use fewer.`;
      throw new LimitError(at.path, at.line, reason);
    }
    this.reach(depth + anchored.height, at);
    return anchored.node;
  }

  private reach(depth: number, at: Location): void {
    if (depth > LIMITS.nestingDepth) throw nestingError(at.path, at.line);
    this.deepest = Math.max(this.deepest, depth);
  }
}

export function emptyScalar(at: Location): YamlScalar {
  return { kind: 'scalar', value: null, text: '', plain: true, at };
}
