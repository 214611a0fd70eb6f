import { EMPTY_SNAPSHOT, type Account, type Revisions } from '../engine/index.js';
import { UsageError } from '../model/index.js';
import { quote } from '../text/wording.js';
import { commitSnapshot } from './commit.js';
import { folderSnapshot } from './folder.js';
import { askGit, git } from './git.js';

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

export interface Refs {
  /** By default, the repository's main branch. */
  readonly base?: string;
  /** By default, the working tree. */
  readonly head?: string;
}

/** What a pull request from `head` to `base` would compare, below a folder of a repository. */
export async function revisionsOf(folder: string, refs: Refs): Promise<Revisions> {
  const workingTree = folderSnapshot(folder, { inGit: true });
  const bases = refs.base === undefined ? USUAL_BASES : [refs.base];
  const [head = null, ...tips] = await findCommits(folder, [refs.head ?? 'HEAD', ...bases]);
  const tip = tips.find((commit) => commit !== null) ?? null;
  // Before the first commit HEAD names none, and the pre-commit hook still asks for it.
  const namedBase = refs.base === 'HEAD' && head === null ? undefined : refs.base;
  const unknown = (tip === null ? namedBase : undefined) ?? (head === null ? refs.head : undefined);
  if (unknown !== undefined) {
    throw new UsageError(`git knows no commit ${quote(unknown)}. Check the name, or fetch it.`);
  }
  if (head === null) return { base: EMPTY_SNAPSHOT, head: workingTree };
  if (tip === null)
    throw new UsageError('There is no main branch to compare with. Give one with --base.');

  const mergeBase = tip === head ? tip : await askGit(folder, ['merge-base', tip, head]);
  if (mergeBase === null) {
    throw new UsageError(
      'The base and the head have no commit in common. In a shallow clone, run "git fetch --unshallow".',
    );
  }
  const base = commitSnapshot(folder, mergeBase);
  return {
    base,
    head: refs.head === undefined ? workingTree : commitSnapshot(folder, head),
    tip: tip === mergeBase ? base : commitSnapshot(folder, tip),
    people: { authors: () => authorsOf(folder, tip, head), approvers: () => Promise.resolve([]) },
  };
}

/** The commit that each ref names, if any. Refs go in as input, so none can pass for an option. */
async function findCommits(folder: string, refs: readonly string[]): Promise<(string | null)[]> {
  const input = refs.map((ref) => `${ref.replace(/[\0\r\n]/g, ' ')}^{commit}\n`).join('');
  const answers = (await git(folder, ['cat-file', '--batch-check'], input)).split('\n');
  return refs.map((_, index) => /^(\w+) commit \d+$/.exec(answers[index] ?? '')?.[1] ?? null);
}

async function authorsOf(folder: string, tip: string, head: string): Promise<Account[]> {
  const log = await git(folder, [
    'log',
    '--no-show-signature',
    '--format=%an%x00%ae',
    `${tip}..${head}`,
  ]);
  return [...new Set(log.split('\n').filter(Boolean))].map((line) => {
    const [name = '', email = ''] = line.split('\0');
    const login = /^(?:\d+\+)?(.+)@users\.noreply\./.exec(email)?.[1] ?? name;
    return {
      name,
      aliases: [login, email],
      bot: [name, login].some((each) => each.endsWith('[bot]')),
    };
  });
}
