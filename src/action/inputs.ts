import { getInput, getMultilineInput } from '@actions/core';
import { CONFIG_PATH } from '../engine/index.js';
import { COMMENT_MODES, DEFAULT_NAME, type ReviewOptions } from '../github/index.js';
import { FAIL_ON, UsageError } from '../model/index.js';
import { resolvePath } from '../text/paths.js';
import { listOf, quote } from '../text/wording.js';

export interface Inputs extends Pick<ReviewOptions, 'name' | 'engine' | 'comment' | 'suggestions'> {
  readonly token: string;
  readonly sarifFile: string | undefined;
  readonly timeoutSeconds: number | undefined;
}

const NAME_LENGTH = 100;

/** An empty input, as from `${{ vars.UNSET }}`, gets its default. */
export function readInputs(): Inputs {
  const only = getMultilineInput('files').filter((glob) => glob !== '');
  return {
    token: token(),
    name: checkName(),
    engine: {
      only: only.length > 0 ? only : undefined,
      configPath: configPath(),
      configFrom: choice('config-from', ['base', 'head']),
      failOn: choice('fail-on', FAIL_ON),
    },
    comment: choice('comment', COMMENT_MODES) ?? 'auto',
    suggestions: choice('suggestions', ['true', 'false']) !== 'false',
    sarifFile: getInput('sarif-file') || undefined,
    timeoutSeconds: timeoutSeconds(),
  };
}

function choice<T extends string>(name: string, allowed: readonly T[]): T | undefined {
  const given = getInput(name);
  const value = allowed.find((each) => each === given.toLowerCase());
  if (value !== undefined || given === '') return value;
  throw new UsageError(`The input ${name} is ${quote(given)}. Use ${listOf(allowed, 'or')}.`);
}

function token(): string {
  const given = getInput('github-token');
  if (given !== '') return given;
  throw new UsageError(
    "The input github-token is empty. Leave it out to use the workflow's token.",
  );
}

function checkName(): string {
  const given = getInput('check-name') || DEFAULT_NAME;
  if (given.length <= NAME_LENGTH) return given;
  throw new UsageError(`The input check-name is too long. Use at most ${NAME_LENGTH} characters.`);
}

function configPath(): string {
  const given = getInput('config') || CONFIG_PATH;
  const path = resolvePath('', given);
  if (path) return path;
  throw new UsageError(`The input config is ${quote(given)}. Give a path inside the repository.`);
}

function timeoutSeconds(): number | undefined {
  const given = process.env.TASKLINT_REQUEST_TIMEOUT;
  if (!given) return undefined;
  const seconds = Number(given);
  if (seconds > 0 && seconds <= 3600) return seconds;
  throw new UsageError(`TASKLINT_REQUEST_TIMEOUT is ${quote(given)}. Give seconds, up to 3600.`);
}
