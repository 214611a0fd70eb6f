import type { Memo, TextFile } from '../../model/index.js';

/** What the revisions of one run share, so that a file they have in common is read once. */
export class RunCache {
  /** By blob id and path. */
  readonly blobs = new Map<string, Promise<TextFile>>();
  private readonly versions = new Map<string, TextFile[]>();
  private readonly results = new Map<unknown, Map<unknown, unknown>>();

  readonly memo: Memo = <Input, Output>(compute: (input: Input) => Output, input: Input) => {
    let results = this.results.get(compute);
    if (!results) this.results.set(compute, (results = new Map<unknown, unknown>()));
    const known = results.get(input);
    if (known !== undefined || results.has(input)) return known as Output;
    const result = compute(input);
    results.set(input, result);
    return result;
  };

  /** Gives equal files one object, also where a source knows no blob id. */
  intern(file: TextFile): TextFile {
    const versions = this.versions.get(file.path) ?? [];
    const saved = ({ quirks, savedLines }: TextFile): string =>
      JSON.stringify([quirks, savedLines]);
    const known = versions.find(
      (other) => other.text === file.text && !other.unreadable && saved(other) === saved(file),
    );
    if (known && !file.unreadable) return known;
    this.versions.set(file.path, [...versions, file]);
    return file;
  }
}
