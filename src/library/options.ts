import { Buffer } from 'node:buffer';
import { ruleNamed, rulesCovering, type Options as EngineOptions } from '../engine/index.js';
import { FAIL_ON, UsageError, type FailOn } from '../model/index.js';
import type { CwdOptions } from '../sources/paths.js';
import { readConfigFile } from '../sources/workspace.js';
import { listOf, quote } from '../text/wording.js';
import { adaptRule, type CustomRule } from './custom-rules.js';

export interface Options {
  /** What paths are relative to. By default, the current folder. */
  readonly cwd?: string;
  /** The path of a configuration file, or an object with the same keys. */
  readonly config?: string | Readonly<Record<string, unknown>>;
  /** Which findings fail the report. Replaces the configuration's `fail-on`. */
  readonly failOn?: FailOn;
  /** Run only the built-in rules with these ids. An unreadable file is still reported. */
  readonly rules?: readonly string[];
  /** Your own rules, which run besides the built-in ones. */
  readonly customRules?: readonly CustomRule[];
}

export interface ValidateOptions extends Options {
  /** By default the format that recognises the file, or else `tasklist`. */
  readonly format?: string;
}

export async function engineOptions(options: Options): Promise<EngineOptions & CwdOptions> {
  const { cwd = process.cwd(), config, failOn, rules, customRules = [] } = options;
  if (failOn !== undefined && !FAIL_ON.includes(failOn)) {
    throw new UsageError(`failOn: ${quote(failOn)} is not allowed. Use ${listOf(FAIL_ON, 'or')}.`);
  }
  const extraRules = customRules.map(adaptRule);
  const named = [...(rules ?? []), ...customRules.map(({ id }) => id)];
  const known = [...(await rulesCovering(named)), ...extraRules];
  const clash = extraRules.find((rule) => ruleNamed(rule.id, known) !== rule);
  if (clash) {
    throw new UsageError(`There already is a rule ${quote(clash.id)}. Give yours another id.`);
  }
  return {
    cwd,
    failOn,
    extraRules,
    rules: rules && [...rules.map((id) => ruleNamed(id, known)), ...extraRules].map(({ id }) => id),
    configFile:
      typeof config === 'string'
        ? readConfigFile(config, cwd)
        : config && { path: 'config', content: Buffer.from(JSON.stringify(config, null, 2)) },
  };
}
