import { groupBy, isOpen } from '../../model/index.js';
import type { Finding, Mention, NamedTask } from '../../model/index.js';
import { fileNameOf, folderOf, foldersAbove, isMarkdown } from '../../text/paths.js';
import { claimedPaths, findBoards, openBoard, type OpenBoard } from '../boards/discovery.js';
import { bookkeepingOf } from '../claims/bookkeeping.js';
import { configuredBy, ignoredBy } from '../config/config.js';
import { selecting } from '../config/globs.js';
import type { ChangeDescription } from '../options.js';
import { pairOf, type MentionContext } from './context.js';
import { idKey, Mentions } from './ids.js';
import { reviewStanding } from './standing.js';

/** A file that may hold many tasks, going by its path. */
const LIST_FILE =
  /(?:tasks|tasklist|todo|roadmap|backlog|tracker|task-board|brainfile)\.md$|(?:^|\/)frame\/tracks\//i;
/** A file that may be one task, going by its folder. */
const TASK_FILE = /(?:^|\/)\.?(?:tasks|tickets|issues|todos)\//i;
const MOST_FILES_READ = 20;

/** The tasks that a change says it is for, and findings on those that it leaves open or that are taken. */
export async function reviewMentions(
  description: ChangeDescription | undefined,
  context: MentionContext,
): Promise<{ named: NamedTask[]; findings: Finding[] }> {
  const mentions = new Mentions(description ?? { titles: [] });
  const touched = context.touched.flatMap(({ head }) => head ?? []);
  const claimed = claimedPaths([...touched, ...context.touched.flatMap(({ base }) => base ?? [])]);
  const boards = [...touched, ...(await untouchedBoards(mentions, claimed, context))];
  const byId = unambiguous(
    boards.flatMap((open) =>
      mentionsOn(open, mentions, context).map((each) => ({ ...each, open })),
    ),
    context,
  );
  const named = new Set(byId.map(({ task }) => task));
  const byIssue = boards.flatMap((open) =>
    open.board.tasks.flatMap((task) => {
      const issue = isOpen(task) && !named.has(task) && mentions.closedIssueIn(task);
      return issue ? { task, open, source: `this change, which closes its issue #${issue}` } : [];
    }),
  );
  const isBookkeeping = bookkeepingOf(boards.map(({ board }) => board));
  const doesWork = context.files.changed.some((path) => !claimed.has(path) && !isBookkeeping(path));
  const byBoard = groupBy([...byId, ...byIssue], ({ open }) => open);
  const reviews = [];
  for (const open of boards) {
    reviews.push(
      await reviewStanding(open, { mentions: byBoard.get(open) ?? [], doesWork }, context),
    );
  }
  return {
    named: reviews.flatMap((each) => each.named),
    findings: reviews.flatMap((each) => each.findings),
  };
}

/**
 * The boards outside the change that it may name a task of. To save requests, a file is read only
 * if its name or the change's description suggests a task.
 */
async function untouchedBoards(
  mentions: Mentions,
  claimed: ReadonlyMap<string, unknown>,
  context: MentionContext,
): Promise<OpenBoard[]> {
  const { head, config, options, files } = context;
  const ignored = ignoredBy(config);
  const isSelected = selecting(options.only);
  const isConfigured = configuredBy(config);
  const nearChange = new Set(files.changed.flatMap(foldersAbove));
  const mayListIt = (path: string): boolean => {
    if (!mentions.mayNameTask || !(LIST_FILE.test(path) || isConfigured(path))) return false;
    const folder = folderOf(path).replace(/(?:^|\/)frame\/tracks$/, '');
    return (
      !folder.includes('/') ||
      nearChange.has(folder) ||
      mentions.includes(fileNameOf(folder)) ||
      isConfigured(path)
    );
  };
  const hasItsNumber = (path: string): boolean =>
    mentions.startsWithNumber(fileNameOf(path)) && (TASK_FILE.test(path) || isConfigured(path));
  const paths = head.paths.filter(
    (path) => isMarkdown(path) && !claimed.has(path) && isSelected(path) && !ignored(path),
  );
  const candidates = [
    ...paths.filter((path) => mentions.startsName(fileNameOf(path))),
    ...paths.filter(mayListIt),
    ...paths.filter(hasItsNumber),
  ].slice(0, MOST_FILES_READ);
  const found = await findBoards(head, { config, ignored, candidates });
  return Promise.all(
    found
      .filter(({ plan }) => !plan.paths.some((path) => claimed.has(path)))
      .map((board) => openBoard(board, config)),
  );
}

function mentionsOn(open: OpenBoard, mentions: Mentions, context: MentionContext): Mention[] {
  const { board } = open;
  // Every feature has a T001, so the change has to say which feature it means.
  if (board.isFeature && !pairOf(open, context) && !mentions.includes(board.name)) return [];
  const found = board.tasks.flatMap((task) => {
    const source = task.id && !task.retired && !task.unreadable && mentions.sourceOf(task.id.text);
    return source ? { task, source, key: idKey(task.id.text) } : [];
  });
  // If both ids exist, the text `T-12-docs` names the task T-12-docs, and not T-12 as well.
  return found.filter(({ key }) => !found.some((other) => other.key.startsWith(`${key}-`)));
}

/** Of tasks that share an id, the one on a board that the change touches is meant, if any. */
function unambiguous<T extends Mention & { open: OpenBoard }>(
  found: readonly T[],
  context: MentionContext,
): T[] {
  return [...groupBy(found, ({ task }) => idKey(task.id?.text ?? '')).values()].flatMap((same) => {
    const meant = same.length > 1 ? same.filter(({ open }) => pairOf(open, context)) : same;
    return meant.length === 1 ? meant : [];
  });
}
