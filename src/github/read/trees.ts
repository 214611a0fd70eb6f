import type { SnapshotEntry } from '../../model/index.js';
import { joinPath } from '../../text/paths.js';
import type { Repository } from '../api/client.js';
import { attempting, statusOf } from '../api/errors.js';
import { hasId } from './object-id.js';

export interface TreeFile extends SnapshotEntry {
  readonly id: string;
  readonly size: number;
}

interface Listing {
  readonly truncated: boolean;
  readonly tree: readonly {
    path: string;
    mode: string;
    type: string;
    sha: string;
    size?: number;
  }[];
}

const KINDS: Record<string, TreeFile['kind']> = { '120000': 'symlink', '160000': 'submodule' };

/** Lists commits in full. A folder that several of them share is asked for once. */
export class Trees {
  readonly #listed = new Map<string, Promise<TreeFile[]>>();

  constructor(private readonly repository: Repository) {}

  filesOf(commit: string): Promise<TreeFile[]> {
    return attempting(`list the files of ${commit.slice(0, 7)}`, 'contents: read', async () => {
      try {
        return await this.#below(commit);
      } catch (error) {
        if (statusOf(error) === 404 && (await this.#isEmpty(commit))) return [];
        throw error;
      }
    });
  }

  #below(id: string): Promise<TreeFile[]> {
    const files = this.#listed.get(id) ?? this.#walk(id);
    this.#listed.set(id, files);
    return files;
  }

  async #walk(id: string): Promise<TreeFile[]> {
    const whole = await this.#get(id, { recursive: 'true' });
    if (!whole.truncated) return filesIn(whole);

    const level = await this.#get(id);
    if (level.truncated) throw new Error('a folder has more entries than GitHub will list');
    const files = filesIn(level);
    for (const folder of level.tree.filter(({ type }) => type === 'tree')) {
      for (const file of await this.#below(folder.sha)) {
        files.push({ ...file, path: joinPath(folder.path, file.path) });
      }
    }
    return files;
  }

  async #get(id: string, depth?: { recursive: string }): Promise<Listing> {
    const { client, at } = this.repository;
    return (await client.rest.git.getTree({ ...at, tree_sha: id, ...depth })).data;
  }

  /** GitHub may answer 404 for the tree of a commit that has no files. */
  async #isEmpty(commit: string): Promise<boolean> {
    const { client, at } = this.repository;
    const { tree } = (await client.rest.git.getCommit({ ...at, commit_sha: commit })).data;
    return hasId('tree', new Uint8Array(), tree.sha);
  }
}

function filesIn({ tree }: Listing): TreeFile[] {
  return tree
    .filter(({ type }) => type !== 'tree')
    .map(({ path, mode, sha, size = 0 }) => ({ path, kind: KINDS[mode] ?? 'file', id: sha, size }));
}
