import * as z from 'zod/mini';
import { FAIL_ON, SEVERITIES, type Rule } from '../../model/index.js';
import { FORMATS } from '../catalogue.js';

const LONGEST_GLOB = 1000;

const described = <T extends z.ZodMiniType>(schema: T, text: string): z.ZodMiniOptional<T> =>
  z.optional(schema).check(z.describe(text));

const name = z.string().check(z.minLength(1));
const glob = name.check(z.maxLength(LONGEST_GLOB));

/** The one definition of the configuration: it validates files and gives the JSON Schema. */
export async function configSchema(rules: readonly Rule[]): Promise<z.ZodMiniType> {
  const levels = rules.map(({ id, description }): [string, z.ZodMiniType] => {
    const allowed = id === 'file-unreadable' ? ['error'] : [...SEVERITIES, 'off'];
    return [id, described(z.enum(allowed), description)];
  });
  const sections: Record<string, z.ZodMiniType> = {};
  for (const format of FORMATS) {
    const section = (await format.load.settings?.())?.settingsSchema;
    if (section) sections[format.name] = described(section, `Settings for ${format.title}.`);
  }

  return z.strictObject({
    $schema: described(z.string(), 'Where an editor finds this schema.'),
    files: described(
      z.array(z.strictObject({ glob, format: z.enum(FORMATS.map((format) => format.name)) })),
      'Task files to check in addition to those that are recognised.',
    ),
    ignore: described(z.array(glob), 'Globs of files to leave alone.'),
    'fail-on': described(z.enum(FAIL_ON), 'Which findings fail the check.'),
    rules: described(z.strictObject(Object.fromEntries(levels)), 'A severity for any rule.'),
    policy: described(
      z.strictObject({
        agents: described(
          z.array(name),
          'Logins that are agents, besides bot accounts. * is the only wildcard.',
        ),
        transitions: described(
          z.record(z.string(), z.array(name)),
          'The statuses that each status may go to. One that is not listed may go anywhere.',
        ),
      }),
      'What a change may do.',
    ),
    ...sections,
  });
}

export function toJsonSchema(schema: z.ZodMiniType): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(schema, { target: 'draft-7', io: 'input', unrepresentable: 'any' });
}
