import type { Finding } from '../../model/index.js';
import { fileNameOf, folderOf, isMarkdown } from '../../text/paths.js';
import type { ComparedChange } from '../compare.js';
import { ignoredBy, type Config } from '../config/config.js';
import { unmatchedEntries } from '../config/unmatched.js';
import { unclaimedFailures } from '../findings/inspect.js';
import { judge } from '../findings/verdict.js';
import type { Revision } from '../revisions/revision.js';
import { claimedPaths, expectedPaths, pathsRead, type OpenBoard } from './discovery.js';
import { notesOnGuesses } from './guesses.js';

const USUAL_NAME = /^(?:todos?|tasks|roadmap|backlog)\.md$/i;
/** A name that starts or ends with a word for a list: `task.md`, `PLAN-labels.md` or `api-todo.md`. */
const LIKELY_NAME =
  /^(?:tasks?|todos?|roadmap|backlog|plan)[-_.](?!\d)|[-_](?:tasks|todos?|roadmap|backlog)\.md$/i;

export interface Unchecked {
  /** One for each file that could not be fetched. */
  readonly findings: readonly Finding[];
  /** The files whose names say that they are task files. */
  readonly expected: readonly string[];
  /** Notes on the expected files, and on files that only look like task lists. */
  readonly notes: readonly string[];
}

/** The changed files that are on none of these boards, but may have been meant to be checked. */
export async function uncheckedFiles(change: ComparedChange): Promise<Unchecked> {
  const { boards, head, candidates, config, proposed, options } = change;
  const found = boards.flatMap((board) => board.head ?? []);
  const claimed = new Set(claimedPaths(found).keys());
  const findings = unclaimedFailures(head, claimed).map((failure) => judge(failure, config));

  const read = pathsRead(found);
  const unread = candidates.filter((path) => head.has(path) && !read.has(path));
  const expected = expectedPaths(unread, config);
  const passedOver = unread.filter(
    (path) => expected.includes(path) || (options.only?.includes(path) && isMarkdown(path)),
  );
  const guesses = notesOnGuesses(boards, proposed);
  const others = unread.filter((path) => isMarkdown(path) && !passedOver.includes(path));
  // Beside a list that was checked, boxes in a guide or a design are not worth a note.
  const searched = boards.length > 0 ? others.filter(namedAsListBeside(read)) : others;
  if (passedOver.length === 0 && searched.length === 0)
    return { findings, expected, notes: guesses };

  const { listsWithoutBoxes, lookedFor, nearMisses, notRecognised } =
    await import('./near-misses.js');
  const misses = await nearMisses(head, searched, proposed);
  const isSearchEmpty = boards.length === 0 && misses.length > 0;
  const notes = [
    ...guesses,
    ...(isSearchEmpty ? [lookedFor(), ...unmatchedEntries(proposed, head)] : []),
    ...misses,
    ...(await listsWithoutBoxes(head, usualLists(searched, proposed))),
    ...(await notRecognised(head, passedOver)),
  ];
  return { findings, expected, notes };
}

/** For a check: notes on what these boards leave out, and on the lists among `unread` that have no boxes. */
export async function notesOnUnread(
  revision: Revision,
  { boards, unread }: { readonly boards: readonly OpenBoard[]; readonly unread: readonly string[] },
  config: Config,
): Promise<string[]> {
  const guesses = notesOnGuesses(
    boards.map((head) => ({ base: null, head })),
    config,
  );
  const lists = usualLists(unread, config);
  if (lists.length === 0) return guesses;
  const { listsWithoutBoxes, nearMisses } = await import('./near-misses.js');
  // A check that finds no board lists all near misses anyway, so they are not repeated here.
  const misses = boards.length > 0 ? await nearMisses(revision, lists, config) : [];
  return [...guesses, ...misses, ...(await listsWithoutBoxes(revision, lists))];
}

/** The paths with a name that only a task list has, and that are not ignored. */
function usualLists(paths: readonly string[], config: Config): string[] {
  const isIgnored = ignoredBy(config);
  return paths.filter((path) => USUAL_NAME.test(fileNameOf(path)) && !isIgnored(path));
}

/** @param read The files of the boards that were checked. A `plan.md` beside one is its design. */
function namedAsListBeside(read: ReadonlySet<string>): (path: string) => boolean {
  const folders = new Set([...read].map(folderOf));
  return (path) =>
    LIKELY_NAME.test(fileNameOf(path)) &&
    !(fileNameOf(path) === 'plan.md' && folders.has(folderOf(path)));
}
