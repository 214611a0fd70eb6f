export interface SnapshotEntry {
  readonly path: string;
  readonly kind: 'file' | 'symlink' | 'submodule';
  /** Git's blob id, where it is known without reading. Equal ids mean equal bytes. */
  readonly id?: string;
}

/**
 * A file's bytes, or why this one file cannot be had. Of a file past the size limit, a source may
 * give only the first `LIMITS.fileBytes + 1` bytes.
 */
export type FileContent = Uint8Array | { readonly failure: string };

/** The files of one revision. This is all that the engine sees of the outside world. */
export interface Snapshot {
  /** Every file. Rejects if the list cannot be had in full. */
  list(): Promise<readonly SnapshotEntry[]>;
  /** An answer for each path, all of which are listed files. Rejects if the source itself fails. */
  read(paths: readonly string[]): Promise<ReadonlyMap<string, FileContent>>;
}
