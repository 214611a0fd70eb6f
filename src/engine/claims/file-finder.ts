import { groupBy, unique, type NamedFile } from '../../model/index.js';
import { fileNameOf, folderOf, joinPath } from '../../text/paths.js';
import type { Revision } from '../revisions/revision.js';

export type FoundFile = Pick<NamedFile, 'path' | 'state' | 'isGuess'>;

/** Where a name was written, which tells apart the files that it could mean. */
export interface Origin {
  /** The folder of the task's own file. */
  readonly folder: string;
  /** The task's text, in lower case. */
  readonly text: string;
}

/**
 * Bounds the work when many changed files share a name. A task's text would not tell them apart
 * anyway.
 */
const MOST_PATHS_COMPARED = 50;

/** Finds the file that a task means, among the paths of two revisions. It reads no file. */
export class FileFinder {
  private readonly changed: ReadonlySet<string>;
  /** Every path by its file name in lower case, the changed ones first. */
  private byName: Map<string, string[]> | undefined;

  constructor(
    private readonly base: Revision,
    private readonly head: Revision,
    changed: readonly string[],
  ) {
    this.changed = new Set(changed);
  }

  /** A name matches the end of a path, in any letter case. Null if no listed file has it. */
  find(name: string, origin: Origin): FoundFile | null {
    const [path, rival] = this.pathsOf(name, origin);
    if (path === undefined) return null;
    const isPlaced =
      name.includes('/') || origin.text.includes(fileNameOf(folderOf(path)).toLowerCase());
    return { path, state: this.stateOf(path), isGuess: rival !== undefined || !isPlaced };
  }

  /** False in a repository that is too large to list at once, where a file could be anywhere. */
  get knowsEveryFile(): boolean {
    return this.head.listing.unopened.size === 0;
  }

  hasFolderOf(name: string): boolean {
    return name.includes('/') && this.head.tree(() => true).exists(folderOf(name));
  }

  private stateOf(path: string): NamedFile['state'] {
    if (!this.changed.has(path)) return 'unchanged';
    if (!this.head.has(path)) return 'deleted';
    return this.base.has(path) ? 'changed' : 'added';
  }

  /** The files that a name may mean, the likeliest first. */
  private pathsOf(name: string, { folder, text }: Origin): string[] {
    const isKnown = (path: string): boolean => this.head.has(path) || this.changed.has(path);
    const exact = unique([joinPath(folder, name), name]).filter(isKnown);
    // A bare name such as README.md may mean any file of that name, so a changed one is preferred.
    const whole = exact.find((path) => this.changed.has(path) || name.includes('/'));
    if (whole !== undefined) return [whole];

    this.byName ??= groupBy(new Set([...this.changed, ...this.head.paths]), (path) =>
      fileNameOf(path).toLowerCase(),
    );
    const wanted = `/${name.toLowerCase()}`;
    const matches = (this.byName.get(fileNameOf(wanted)) ?? []).filter((path) => {
      const ending = `/${path.toLowerCase()}`;
      return ending.endsWith(wanted) || (wanted.endsWith(ending) && this.isOutside(name, path));
    });
    const changed = matches.filter((path) => this.changed.has(path));
    if (changed.length === 0) return exact.length > 0 ? exact : matches;
    const foldersNamed = (path: string): number =>
      folderOf(path.toLowerCase())
        .split('/')
        .filter((part) => text.includes(part)).length;
    const likeliest = changed
      .slice(0, MOST_PATHS_COMPARED)
      .sort((a, b) => foldersNamed(b) - foldersNamed(a));
    return unique([...likeliest, ...matches.slice(0, 2)]);
  }

  /**
   * Whether the part of `name` before `path` is a folder outside the repository, as in
   * `my-repo/src/a.ts` for `src/a.ts`.
   */
  private isOutside(name: string, path: string): boolean {
    const prefix = name.slice(0, -path.length - 1);
    return name.startsWith('/') || !(prefix.includes('/') || this.hasFolderOf(`${prefix}/`));
  }
}
