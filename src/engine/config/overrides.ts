import * as z from 'zod/mini';
import type { Level } from '../../model/index.js';
import type { RuleSettings } from './config.js';
import { matching } from './globs.js';
import { policySchema, readPolicy, type WrittenPolicy } from './policy.js';
import { described, glob } from './schema-parts.js';

/** What the top of the configuration, or one of its overrides, says of rules and policy. */
export interface Layer {
  readonly levels: ReadonlyMap<string, Level>;
  readonly policy: WrittenPolicy | undefined;
}

export interface Override extends Layer {
  readonly files: readonly string[];
}

/** An item of `overrides`. */
export function overrideSchema(levels: z.ZodMiniType): z.ZodMiniType {
  const globs = z.array(glob).check(
    z.minLength(1),
    z.refine(
      (written) => written.length === 0 || written.some((each) => !each.startsWith('!')),
      'these globs only take files out, so they match none. Put "**" before them',
    ),
  );
  return z
    .strictObject({
      files: globs.check(z.describe('Globs of the files that it applies to.')),
      rules: described(levels, 'Severities for these files.'),
      policy: described(policySchema, 'Each key replaces the same key above, for these files.'),
    })
    .check(
      z.refine(
        ({ rules, policy }) => rules !== undefined || policy !== undefined,
        'it changes nothing. Add "rules" or "policy"',
      ),
    );
}

/** Gives the settings for a path. Paths that match the same overrides get the same object. */
export function settingsByPath(
  top: Layer,
  overrides: readonly Override[],
): (path: string) => RuleSettings {
  const tests = overrides.map(({ files }) => matching(files));
  const known = new Map<string, RuleSettings>();
  return (path) => {
    const matches = tests.map((test) => test(path));
    const key = matches.join();
    const settings = known.get(key) ?? combined([top, ...overrides.filter((_, at) => matches[at])]);
    known.set(key, settings);
    return settings;
  };
}

function combined(layers: readonly Layer[]): RuleSettings {
  return {
    levels: layers.map(({ levels }) => levels),
    policy: readPolicy(
      layers.reduce<WrittenPolicy>((all, { policy }) => ({ ...all, ...policy }), {}),
    ),
  };
}
