import type { MissingField, TextFile } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import type { YamlMap } from '../../text/yaml/index.js';
import { misspellingsIn, spellingFix, spellingHint } from './misspellings.js';
import { truncationHint, truncationsIn } from './truncations.js';

/**
 * Describes a required field that has no value. Where the cause is a misspelt key, or a value that
 * starts with `#`, it says so in place of `hint`.
 */
export function missingField(
  name: string,
  hint: string,
  { file, frontMatter, tool }: { file: TextFile; frontMatter: YamlMap; tool: string },
): MissingField {
  const key = frontMatter.entries.get(name)?.key;
  if (key) {
    const cut = truncationsIn(frontMatter, file).find(({ field }) => field === name);
    return { name, at: key.at, hint: cut ? truncationHint(cut) : hint, fix: cut?.fix };
  }
  const [misspelling] = misspellingsIn(frontMatter, [name]);
  if (!misspelling) return { name, at: locateLine(file, 1), hint };
  const fix = spellingFix(misspelling);
  return { name, at: misspelling.key.at, hint: spellingHint(misspelling, tool), fix };
}
