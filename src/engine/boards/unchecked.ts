import type { Finding } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import type { Config } from '../config/config.js';
import { unmatchedEntries } from '../config/unmatched.js';
import { claimedPaths, expectedPaths, pathsRead } from './discovery.js';
import { unclaimedFailures } from '../findings/inspect.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { judge } from '../findings/verdict.js';
import type { BoardPair } from './touched.js';

interface UncheckedContext {
  readonly head: Revision;
  readonly candidates: readonly string[];
  readonly config: Config;
  /** The configuration as the change leaves it, so that no note asks for what it already adds. */
  readonly proposed: Config;
  readonly options: Options;
}

export interface Unchecked {
  /** One for each file that could not be fetched. */
  readonly findings: readonly Finding[];
  /** The files whose names say that they are task files. */
  readonly expected: readonly string[];
  /** These may also name near misses, which are only guesses. */
  readonly notes: readonly string[];
}

/** The changed files that are on none of these boards, but may have been meant to be checked. */
export async function uncheckedFiles(
  boards: readonly BoardPair[],
  { head, candidates, config, proposed, options }: UncheckedContext,
): Promise<Unchecked> {
  const found = boards.flatMap((board) => board.head ?? []);
  const claimed = new Set(claimedPaths(found).keys());
  const findings = unclaimedFailures(head, claimed).map((failure) => judge(failure, config));

  const read = pathsRead(found);
  const unread = candidates.filter((path) => head.has(path) && !read.has(path));
  const expected = expectedPaths(unread, config);
  const passedOver = unread.filter(
    (path) => expected.includes(path) || (options.only?.includes(path) && isMarkdown(path)),
  );
  const searched = boards.length > 0 ? [] : unread.filter(isMarkdown);
  if (passedOver.length === 0 && searched.length === 0) return { findings, expected, notes: [] };

  const { lookedFor, nearMisses, notRecognised } = await import('./near-misses.js');
  const misses = await nearMisses(head, searched, proposed);
  const notes = [
    ...(misses.length > 0 ? [lookedFor(), ...unmatchedEntries(proposed, head), ...misses] : []),
    ...(await notRecognised(head, passedOver)),
  ];
  return { findings, expected, notes };
}
