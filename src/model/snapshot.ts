export interface SnapshotEntry {
  readonly path: string;
  /** A `folder` entry stands in for contents that are not listed yet, and always has an id. */
  readonly kind: 'file' | 'symlink' | 'submodule' | 'folder';
  /** Git's object id, where it is known without reading. Equal ids mean equal contents. */
  readonly id?: string;
}

/**
 * A file's bytes, or why this one file cannot be had. Of a file past the size limit, a source may
 * give only the first `LIMITS.fileBytes + 1` bytes.
 */
export type FileContent = Uint8Array | { readonly failure: string; readonly tooLarge?: boolean };

/** The files of one revision. This is all that the engine sees of the outside world. */
export interface Snapshot {
  /**
   * Lists every file or, if there are too many, only the top level. Rejects rather than give a
   * truncated list.
   */
  list(): Promise<readonly SnapshotEntry[]>;
  /**
   * Lists the direct children of each folder, by the folder's path. Needed only by a source whose
   * `list` can give folders.
   * @param deep All that is further down will be asked for too.
   */
  listFolders?(
    folders: readonly SnapshotEntry[],
    deep: boolean,
  ): Promise<ReadonlyMap<string, readonly SnapshotEntry[]>>;
  /** An answer for each path, all of which are listed files. Rejects if the source itself fails. */
  read(paths: readonly string[]): Promise<ReadonlyMap<string, FileContent>>;
}
