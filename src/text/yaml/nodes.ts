import type { Location, Value } from '../../model/index.js';

/** `text` is the scalar as written, without its quotes: `4.10` stays `4.10`, and null is empty. */
export interface YamlScalar extends Value {
  readonly kind: 'scalar';
  /** Dates are strings. */
  readonly value: string | number | boolean | null;
  /** Written with no quotes and not as a block. Its place then is exactly its text. */
  readonly plain: boolean;
}

export interface YamlList {
  readonly kind: 'list';
  readonly items: readonly YamlNode[];
  /** The first line. */
  readonly at: Location;
}

export interface YamlEntry {
  readonly key: Value;
  readonly value: YamlNode;
}

export interface YamlMap {
  readonly kind: 'map';
  readonly entries: ReadonlyMap<string, YamlEntry>;
  /** The first line. */
  readonly at: Location;
}

/** Aliases and `<<` merges are resolved. The place of a quoted scalar leaves out the quotes. */
export type YamlNode = YamlScalar | YamlList | YamlMap;

export type YamlPath = readonly PropertyKey[];

export function childOf(node: YamlNode | undefined, step: PropertyKey): YamlNode | undefined {
  if (node?.kind === 'map') return node.entries.get(String(step))?.value;
  return node?.kind === 'list' ? node.items[Number(step)] : undefined;
}

/** A scalar that holds something other than null or blank text. */
export function textOf(node: YamlNode | undefined): YamlScalar | null {
  return node?.kind === 'scalar' && node.text.trim() !== '' ? node : null;
}

export function itemsOf(node: YamlNode | undefined): readonly YamlNode[] {
  return node?.kind === 'list' ? node.items : [];
}

/** The items of a list, or the values of a mapping. */
export function childrenOf(node: YamlNode): readonly YamlNode[] {
  return node.kind === 'map' ? [...node.entries.values()].map(({ value }) => value) : itemsOf(node);
}

export function isNull(node: YamlNode): boolean {
  return node.kind === 'scalar' && node.value === null;
}

/** The node at a path, or the deepest one on the way that exists. */
export function nearestNode(root: YamlNode, path: YamlPath): YamlNode {
  let node = root;
  for (const step of path) {
    const child = childOf(node, step);
    if (!child) break;
    node = child;
  }
  return node;
}

export function toPlain(node: YamlNode): unknown {
  if (node.kind === 'scalar') return node.value;
  if (node.kind === 'list') return node.items.map(toPlain);
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, toPlain(value)]));
}
