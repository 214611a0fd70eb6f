import { extend } from '../../../model/index.js';
import type { Link, Value } from '../../../model/index.js';
import { canonicalId, readFileName, splitId } from '../recognise/ids.js';
import { DRAFT_PREFIX } from '../recognise/layout.js';
import type { BacklogPlan } from '../board.js';
import { idOf, type TaskSource } from './task.js';

/** Ids are serial numbers, so suggesting a similar one would mislead. */
const HINT = 'Correct or remove it.';

/** For `task-7` in a project whose prefix is `shop`, gives `SHOP-7`. Null if the prefix is current. */
export function keyUnderPrefix(mention: string, prefix: string): string | null {
  const parts = splitId(mention);
  if (!parts?.prefix || parts.prefix === prefix || parts.prefix === DRAFT_PREFIX) return null;
  return canonicalId(parts.number, prefix);
}

/** Turns mentions into links, and marks those whose missing target another rule explains. */
export function linker(plan: BacklogPlan, sources: readonly TaskSource[]): (of: Value) => Link {
  const { prefix, unloaded, loose } = plan;
  const keys = new Set<string | null>();
  const misfiled = new Set([...unloaded].map((path) => canonicalId(readFileName(path).id, prefix)));
  for (const source of sources) {
    const id = idOf(source);
    (id ? keys : misfiled).add(
      canonicalId(id?.text ?? readFileName(source.file.path).id, source.prefix),
    );
  }
  const standsAlone = loose && sources.length === 1;

  return (mention) => {
    const key = canonicalId(mention.text, prefix);
    const isStale = keys.has(keyUnderPrefix(mention.text, prefix));
    return extend(mention, {
      key,
      hint: HINT,
      explained: standsAlone || isStale || misfiled.has(key),
    });
  };
}
