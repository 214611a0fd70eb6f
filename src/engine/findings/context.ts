import { finishedTasks } from '../../model/index.js';
import type { ChangeContext, ChangedFiles, Claims, Rule } from '../../model/index.js';
import { idCollision } from '../../rules/id-collision.js';
import { agentCompleted, takenOffBoard } from '../../rules/policy/agent-completed.js';
import { ignoredBy } from '../config/config.js';
import { findBoards, NO_BOARD, openBoard, type OpenBoard } from '../boards/discovery.js';
import type { BoardSettings } from '../config/board-settings.js';
import type { Revision } from '../revisions/revision.js';
import type { AuthorshipReader } from '../people/authorship.js';
import type { BoardPair } from '../boards/touched.js';

export interface ChangeSources {
  /** Null when the base branch has not moved on. */
  readonly tip: Revision | null;
  readonly authorship: AuthorshipReader | null;
  readonly files: ChangedFiles;
  readonly claims: ReadonlyMap<BoardPair, Claims>;
}

/** What the rules that judge a change need. The costly parts are fetched only if they matter. */
export async function changeContext(
  board: BoardPair,
  { pairs, changes }: Pick<ChangeContext, 'pairs' | 'changes'>,
  { tip, authorship, files, claims }: ChangeSources,
  settings: BoardSettings,
): Promise<ChangeContext | null> {
  const { formatRules, base, head } = board;
  if (base?.parsed === false) return null;
  const isOn = (rule: Rule): boolean => settings.isOn(rule, formatRules);
  const needs = {
    authors: isOn(agentCompleted),
    approval: formatRules.rules.some((rule) => rule.clearedByApproval && isOn(rule)),
  };
  const { evidence = [], requirements = [] } = claims.get(board) ?? {};
  const change: ChangeContext = {
    base: base?.board ?? null,
    pairs,
    changes,
    deletesBoard: !head,
    files,
    // Open tasks are judged later, together with the mentions, so that a list has one finding.
    evidence: evidence.filter(({ task }) => task.done),
    requirements,
    mentions: [],
    upstream: null,
    authorship: null,
  };
  const judgesAuthors =
    (needs.authors || needs.approval) &&
    (finishedTasks(pairs).length > 0 || takenOffBoard(head?.board ?? NO_BOARD, change).length > 0);
  const mayCollide =
    isOn(idCollision) && pairs.some(({ before, after }) => after?.key && after.key !== before?.key);
  return {
    ...change,
    upstream: tip && mayCollide ? ((await boardIn(tip, board))?.board ?? null) : null,
    authorship: authorship && judgesAuthors ? await authorship(settings.agents, needs) : null,
  };
}

/** The same board in a third revision. Null if that lacks it, or cannot read it. */
export async function boardIn(
  revision: Revision,
  { format, config, base, head }: BoardPair,
): Promise<OpenBoard | null> {
  const plans = [base, head].flatMap((board) => board?.plan ?? []);
  const candidates = [...new Set(plans.flatMap(({ paths }) => paths))];
  const boards = await findBoards(revision, { config, ignored: ignoredBy(config), candidates });
  const found = boards.find(
    (board) => board.format === format && plans.some(({ key }) => key === board.plan.key),
  );
  const open = found && (await openBoard(found, config));
  return open?.parsed ? open : null;
}
