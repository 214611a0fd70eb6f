import { Buffer } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupBy, unique, type SnapshotEntry } from '../../model/index.js';
import { fileNameOf, folderOf } from '../../text/paths.js';
import type { Repository } from '../api/client.js';
import { attempting, statusOf } from '../api/errors.js';
import { hasId } from './object-id.js';
import { ObjectQuery } from './object-query.js';

export interface TreeEntry extends SnapshotEntry {
  readonly id: string;
  readonly size: number;
}

interface EntryNode {
  readonly name: string;
  readonly mode: number;
  readonly oid: string;
  readonly size: number;
}

/** By git's file mode. */
const KINDS = new Map<number, TreeEntry['kind']>([
  [0o040000, 'folder'],
  [0o120000, 'symlink'],
  [0o160000, 'submodule'],
]);
/** Up to this many folders get a recursive request each. More are batched, level by level. */
const MOST_LISTED_WHOLE = 6;

/** Lists commits and folders. A folder that several commits share is asked for once. */
export class Trees {
  /** The entries directly in each folder, by its id. Their paths are only names. */
  readonly #folders = new Map<string, readonly TreeEntry[]>();
  /** The ids of the folders to fetch next, each with whether its subfolders will be needed too. */
  readonly #wanted = new Map<string, boolean>();
  readonly #query: ObjectQuery<{ readonly entries?: readonly EntryNode[] | null }>;
  #round: Promise<unknown> = Promise.resolve();

  constructor(private readonly repository: Repository) {
    this.#query = new ObjectQuery(repository, 'Tree', 'entries { name mode oid size }');
  }

  /** Every file of each commit. If GitHub truncates any listing, only the top level of each. */
  async ofCommits(commits: readonly string[]): Promise<Map<string, readonly TreeEntry[]>> {
    const forEach = <T>(list: (commit: string) => Promise<T>): Promise<[string, T][]> =>
      Promise.all(
        unique(commits).map(async (commit): Promise<[string, T]> => {
          const attempt = `list the files of ${commit.slice(0, 7)}`;
          return [commit, await attempting(attempt, 'contents: read', () => list(commit))];
        }),
      );
    const whole = new Map(await forEach((commit) => this.#wholeCommit(commit)));
    const isComplete = ![...whole.values()].includes(null);
    return new Map(
      await forEach(async (commit) => {
        const entries = whole.get(commit);
        if (!entries) return this.#level(commit);
        return entries.filter(({ path, kind }) =>
          isComplete ? kind !== 'folder' : !path.includes('/'),
        );
      }),
    );
  }

  /**
   * What is directly in each folder, by its path. Calls made in the same turn of the event loop
   * share their requests.
   * @param deep A hint that the subfolders will be needed too.
   */
  async ofFolders(
    folders: readonly SnapshotEntry[],
    deep: boolean,
  ): Promise<Map<string, TreeEntry[]>> {
    for (const { id = '' } of folders) this.#wanted.set(id, deep);
    await (this.#round = this.#round
      .then(() => nextTurn())
      .then(() => attempting('list the folders', 'contents: read', () => this.#fetchWanted())));
    const inside = ({ path, id = '' }: SnapshotEntry): TreeEntry[] =>
      (this.#folders.get(id) ?? []).map((entry) => ({ ...entry, path: `${path}/${entry.path}` }));
    return new Map(folders.map((folder) => [folder.path, inside(folder)]));
  }

  async #fetchWanted(): Promise<void> {
    const wanted = [...this.#wanted];
    this.#wanted.clear();
    const missing = (): string[] => wanted.map(([id]) => id).filter((id) => !this.#folders.has(id));

    const deep = wanted.filter(([id, isDeep]) => isDeep && !this.#folders.has(id));
    if (deep.length <= MOST_LISTED_WHOLE)
      await Promise.all(deep.map(([id]) => this.#keepWhole(id)));
    const nodes = await this.#query.fetch(missing().map((id) => ({ id, size: 0 })));
    for (const [id, { entries }] of nodes) {
      if (entries && isTree(entries, id)) this.#folders.set(id, entries.map(entryOf));
    }
    for (const id of missing()) this.#folders.set(id, await this.#level(id));
  }

  async #keepWhole(id: string): Promise<void> {
    const entries = await this.#get(id, { recursive: 'true' });
    if (!entries) return;
    const byFolder = groupBy(entries, ({ path }) => folderOf(path));
    for (const folder of [{ id, path: '' }, ...entries.filter(({ kind }) => kind === 'folder')]) {
      const inside = byFolder.get(folder.path) ?? [];
      this.#folders.set(
        folder.id,
        inside.map((entry) => ({ ...entry, path: fileNameOf(entry.path) })),
      );
    }
  }

  /** GitHub may answer 404 for the tree of a commit that has no files. */
  async #wholeCommit(commit: string): Promise<TreeEntry[] | null> {
    try {
      return await this.#get(commit, { recursive: 'true' });
    } catch (error) {
      if (statusOf(error) !== 404) throw error;
      const { client, at } = this.repository;
      const { tree } = (await client.rest.git.getCommit({ ...at, commit_sha: commit })).data;
      if (isTree([], tree.sha)) return [];
      throw error;
    }
  }

  async #level(id: string): Promise<TreeEntry[]> {
    const entries = await this.#get(id);
    if (!entries) throw new Error('a folder has more entries than GitHub will list');
    return entries;
  }

  /** Null if GitHub has cut the list short. */
  async #get(id: string, depth?: { recursive: string }): Promise<TreeEntry[] | null> {
    const { client, at } = this.repository;
    const { data } = await client.rest.git.getTree({ ...at, tree_sha: id, ...depth });
    if (data.truncated) return null;
    return data.tree.map(({ path, mode, sha, size = 0 }) =>
      entryOf({ name: path, mode: Number.parseInt(mode, 8), oid: sha, size }),
    );
  }
}

function entryOf({ name, mode, oid, size }: EntryNode): TreeEntry {
  return { path: name, kind: KINDS.get(mode) ?? 'file', id: oid, size };
}

/** Whether the entries hash to the tree's id. GraphQL has no other sign of a truncated list. */
function isTree(entries: readonly EntryNode[], id: string): boolean {
  const sortKey = ({ name, mode }: EntryNode): Buffer =>
    Buffer.from(KINDS.get(mode) === 'folder' ? `${name}/` : name);
  const parts = entries
    .toSorted((a, b) => Buffer.compare(sortKey(a), sortKey(b)))
    .flatMap(({ name, mode, oid }) => [
      Buffer.from(`${mode.toString(8)} ${name}\0`),
      Buffer.from(oid, 'hex'),
    ]);
  return hasId('tree', Buffer.concat(parts), id);
}
