import { check, review as reviewSnapshots } from './engine/index.js';
import { engineOptions, type Options, type ValidateOptions } from './library/options.js';
import { UsageError } from './model/index.js';
import { toReport, type Report } from './reporters/report.js';
import { checkPaths } from './sources/local/check.js';
import { reviewRefs } from './sources/local/review.js';
import { memorySnapshot } from './sources/memory.js';

export type { CustomBoard, CustomProblem, CustomRule, Task } from './library/custom-rules.js';
export type {
  Report,
  ReportChange,
  ReportEvidence,
  ReportFinding,
  ReportList,
  ReportRequirement,
} from './reporters/report.js';
export type { Options, ValidateOptions };

/** The content of files, by their paths with `/`. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Validates a file, or every task file below a folder, under its repository's configuration. */
export async function validateFile(path: string, options: ValidateOptions = {}): Promise<Report> {
  const formats = { format: options.format, fallbackFormat: 'tasklist' };
  return toReport(await checkPaths([path], { ...(await engineOptions(options)), ...formats }));
}

/** Validates text as if it were the file `options.path`, by default `TaskList.md`. */
export async function validateText(
  text: string | Uint8Array,
  options: ValidateOptions & { readonly path?: string } = {},
): Promise<Report> {
  const { path = 'TaskList.md', format } = options;
  const scope = { targets: [path], format, fallbackFormat: 'tasklist' };
  return toReport(
    await check(memorySnapshot({ [path]: text }), { ...(await engineOptions(options)), ...scope }),
  );
}

/**
 * Compares two revisions as a pull request's review does: two git refs, or two sets of files. With
 * a ref for `base` and no `head`, the head is the working tree.
 */
export function review(base: string, head?: string, options?: Options): Promise<Report>;
export function review(base: Files, head: Files, options?: Options): Promise<Report>;
export async function review(
  base: string | Files,
  head?: string | Files,
  options: Options = {},
): Promise<Report> {
  if (typeof base === 'string' && typeof head !== 'object') {
    return toReport(await reviewRefs({ ...(await engineOptions(options)), base, head }));
  }
  if (typeof base !== 'object' || typeof head !== 'object') {
    throw new UsageError('review takes two git refs or two sets of files, not one of each.');
  }
  const revisions = { base: memorySnapshot(base), head: memorySnapshot(head) };
  return toReport(await reviewSnapshots(revisions, await engineOptions(options)));
}
