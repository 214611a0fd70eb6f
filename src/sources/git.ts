import { Buffer } from 'node:buffer';
import { spawn } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Readable } from 'node:stream';
import { UsageError, type SnapshotEntry } from '../model/index.js';

/** Where a POSIX system looks for programs when PATH is not set. */
const DEFAULT_PATH = '/usr/bin:/bin';

/**
 * Runs git, and hands over its output as it comes.
 * @param enough Stops git, without an error, once the caller has what it needs.
 */
export function streamGit(
  folder: string,
  args: readonly string[],
  onOutput: (chunk: Buffer) => void,
  input: string | Readable = '',
  enough?: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(findGit(), args, { cwd: folder });
    enough?.addEventListener('abort', () => child.kill());
    let stderr = '';
    child.stdout.on('data', onOutput);
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    // If git has stopped reading, its exit code says why.
    child.stdin.on('error', () => undefined);
    if (typeof input === 'string') child.stdin.end(input);
    else input.pipe(child.stdin);
    child.on('error', (error) => {
      reject(new UsageError(`git could not be started (${error.message}). Install it.`));
    });
    child.on('close', (code) => {
      if (code === 0 || enough?.aborted) resolve();
      else reject(new UsageError(`git ${args[0] ?? ''} failed: ${stderr.trim()}`));
    });
  });
}

/**
 * The full path of git. Given only the name, Windows looks in the working folder first, and so does
 * any system whose PATH has a relative entry. That would run a program from the branch under review.
 */
function findGit(): string {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  const found = (process.env.PATH ?? DEFAULT_PATH)
    .split(delimiter)
    // Windows allows quotes around an entry.
    .map((folder) => join(folder.replace(/^"(.*)"$/, '$1'), name))
    .find((file) => isAbsolute(file) && isProgram(file));
  if (found === undefined) throw new UsageError('git could not be found on PATH. Install it.');
  return found;
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export async function git(folder: string, args: readonly string[], input = ''): Promise<string> {
  const chunks: Buffer[] = [];
  await streamGit(folder, args, (chunk) => chunks.push(chunk), input);
  return Buffer.concat(chunks).toString();
}

/** Returns null if git fails, as many of its commands do when they find nothing. */
export function tryGit(folder: string, args: readonly string[]): Promise<string | null> {
  return git(folder, args).then(
    (answer) => answer.replace(/\n$/, ''),
    () => null,
  );
}

/** The commit that each ref names, if any. Refs go in as input, so none can pass for an option. */
export async function findCommits(
  folder: string,
  refs: readonly string[],
): Promise<(string | null)[]> {
  const input = refs.map((ref) => `${ref.replace(/[\0\r\n]/g, ' ')}^{commit}\n`).join('');
  const answers = (await git(folder, ['cat-file', '--batch-check'], input)).split('\n');
  return refs.map((_, index) => /^(\w+) commit \d+$/.exec(answers[index] ?? '')?.[1] ?? null);
}

export async function isShallow(folder: string): Promise<boolean> {
  return (await tryGit(folder, ['rev-parse', '--is-shallow-repository'])) === 'true';
}

export function kindOfMode(mode: string): SnapshotEntry['kind'] {
  if (mode === '120000') return 'symlink';
  return mode === '160000' ? 'submodule' : 'file';
}
