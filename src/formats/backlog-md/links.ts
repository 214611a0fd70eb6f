import type { Link, Value } from '../../model/index.js';
import { canonicalId, idInName, splitId } from './ids.js';
import { DRAFT_PREFIX } from './layout.js';
import type { BacklogPlan } from './recognise.js';
import { idOf, type TaskSource } from './task.js';

/** Ids are serial numbers, so one that looks similar is no likelier to be meant than another. */
const HINT = 'Correct or remove it.';

/** The key that a mention would have, had it not been left behind by a change of prefix. */
export function keyUnderPrefix(mention: string, prefix: string): string | null {
  const parts = splitId(mention);
  if (!parts?.prefix || parts.prefix === prefix || parts.prefix === DRAFT_PREFIX) return null;
  return canonicalId(parts.number, prefix);
}

/** Turns mentions into links, and marks those whose target is absent for a reason already told. */
export function linker(plan: BacklogPlan, sources: readonly TaskSource[]): (of: Value) => Link {
  const { prefix, strays, loose } = plan;
  const keys = new Set<string | null>();
  const misfiled = new Set([...strays].map((path) => canonicalId(idInName(path), prefix)));
  for (const source of sources) {
    const id = idOf(source);
    (id ? keys : misfiled).add(canonicalId(id?.text ?? idInName(source.file.path), source.prefix));
  }
  const standsAlone = loose && sources.length === 1;

  return (mention) => {
    const key = canonicalId(mention.text, prefix);
    const isStale = keys.has(keyUnderPrefix(mention.text, prefix));
    return { ...mention, key, hint: HINT, explained: standsAlone || isStale || misfiled.has(key) };
  };
}
