import type { TextFile, Value } from '../../../model/index.js';
import { readBody } from './body.js';
import { readSettings, type DocumentSettings } from './document-metadata.js';
import { listIds, readRegistry, type RegistryEntry } from './registry.js';
import { withoutTrailingSuppressions } from './suppressions.js';
import type { Body, Item, List } from './tree.js';
import { isDraft, isUnsupported, readVersion, type Version } from './version.js';

export interface Document extends DocumentSettings, Body {
  readonly version: Version | null;
  /** At every depth, attachments included, in the order of the file. */
  readonly items: readonly Item[];
  readonly registry: readonly RegistryEntry[];
  readonly listIds: ReadonlyMap<List, Value>;
}

const NOTHING: Body = { lists: [], problems: [], quotedLines: new Set() };

export function readDocument(written: TextFile): Document {
  const file = withoutTrailingSuppressions(written);
  const settings = readSettings(file);
  const version = settings.format && readVersion(settings.format.text);
  const body = isUnsupported(version) ? NOTHING : readBody(file, settings);
  // Draft versions of the format put each id before its title, which the current grammar would
  // misread.
  const registry = isDraft(version) ? [] : readRegistry(settings.metadata?.entries.lists);
  return {
    ...settings,
    ...body,
    version,
    items: body.lists.flatMap(({ items }) => items),
    registry,
    listIds: listIds(body.lists, registry),
  };
}
