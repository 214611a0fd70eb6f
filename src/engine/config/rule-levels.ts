import * as z from 'zod/mini';
import { SEVERITIES, TAGS, type Level, type Rule } from '../../model/index.js';
import { isLibraryRule, RULE_PREFIXES } from './catalogue.js';
import { described } from './schema-parts.js';

/** ESLint's word for a warning is accepted too. */
const LEVELS = [...SEVERITIES, 'off', 'warn'] as const;
const GROUPS = new Map<string, string>([
  ...RULE_PREFIXES.map((prefix) => [`${prefix}/*`, `Every ${prefix}/ rule.`] as const),
  ...Object.entries(TAGS).map(([tag, description]) => [`tag:${tag}`, description] as const),
]);

export const GROUP_KEYS = [...GROUPS.keys()];

/**
 * @param keys The keys that the file uses. Any that look like the id of a library rule are allowed.
 */
export function levelsSchema(rules: readonly Rule[], keys: readonly string[]): z.ZodMiniType {
  const descriptions = [
    ...keys.filter(isLibraryRule).map((id) => [id, 'A rule that a program adds.'] as const),
    ...rules.map(({ id, description }) => [id, description] as const),
    ...GROUPS,
  ];
  const byId = new Map<string, Rule>(rules.map((rule) => [rule.id, rule]));
  const levels = descriptions.map(
    ([key, description]) =>
      [key, described(z.enum(allowedLevels(byId.get(key))), description)] as const,
  );
  return z.strictObject(Object.fromEntries(levels));
}

function allowedLevels(rule: Rule | undefined): readonly (typeof LEVELS)[number][] {
  if (rule?.isFatal) return ['error'];
  return rule?.neverBlocks ? LEVELS.filter((level) => level !== 'error') : LEVELS;
}

/** @param keys In the order of the file, which the schema does not keep. */
export function readLevels(
  written: Readonly<Record<string, Level | 'warn' | undefined>>,
  keys: readonly string[],
): Map<string, Level> {
  return new Map(
    keys.flatMap((key) => {
      const level = written[key];
      return level ? [[key, level === 'warn' ? 'warning' : level]] : [];
    }),
  );
}
