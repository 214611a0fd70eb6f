export interface SnapshotEntry {
  readonly path: string;
  /** A folder is given only in place of its contents, and has an id. */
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
  /** Every file or, if they are too many, the top level. Rejects if that cannot be had in full. */
  list(): Promise<readonly SnapshotEntry[]>;
  /**
   * What is directly in each of these folders, by its path. Only a source that gives folders has it.
   * @param deep All that is further down will be asked for too.
   */
  listFolders?(
    folders: readonly SnapshotEntry[],
    deep: boolean,
  ): Promise<ReadonlyMap<string, readonly SnapshotEntry[]>>;
  /** An answer for each path, all of which are listed files. Rejects if the source itself fails. */
  read(paths: readonly string[]): Promise<ReadonlyMap<string, FileContent>>;
}
