import * as z from 'zod/mini';
import { FAIL_ON, type Rule } from '../../model/index.js';
import { FORMATS } from './catalogue.js';
import { filesEntrySchema } from './files-entry.js';
import { overrideSchema } from './overrides.js';
import { policySchema } from './policy.js';
import { levelsSchema } from './rule-levels.js';
import { described, glob } from './schema-parts.js';

/** The one definition of the configuration: it validates files and gives the JSON Schema. */
export async function configSchema(
  rules: readonly Rule[],
  ruleKeys: readonly string[] = [],
): Promise<z.ZodMiniType> {
  const sections: Record<string, z.ZodMiniType> = {};
  for (const format of FORMATS) {
    const section = (await format.load.settings?.())?.settingsSchema;
    if (section) sections[format.name] = described(section, `Settings for ${format.title}.`);
  }

  const levels = levelsSchema(rules, ruleKeys);
  return z.strictObject({
    $schema: described(z.string(), 'Where an editor finds this schema.'),
    files: described(
      z.array(filesEntrySchema),
      'Task files to check in addition to those that are recognised.',
    ),
    ignore: described(z.array(glob), 'Globs of files to leave alone.'),
    'fail-on': described(z.enum(FAIL_ON), 'Which findings fail the check.'),
    rules: described(levels, 'A severity for any rule, or for a group of rules.'),
    policy: described(policySchema, 'What a change may do.'),
    overrides: described(
      z.array(overrideSchema(levels)),
      'Rules and policy for some files. Later items win.',
    ),
    ...sections,
  });
}

export function toJsonSchema(schema: z.ZodMiniType): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(schema, { target: 'draft-7', io: 'input', unrepresentable: 'any' });
}
