import { finishedTasks } from '../../model/index.js';
import type { ChangeContext, Rule } from '../../model/index.js';
import { agentCompleted, takenOffBoard } from '../../rules/policy/agent-completed.js';
import { NO_BOARD } from '../boards/discovery.js';
import { baseInFormat } from '../boards/touched.js';
import type { BoardPair } from '../boards/touched.js';
import type { ComparedChange } from '../compare.js';
import type { BoardSettings } from '../config/board-settings.js';
import type { ParallelReview } from '../parallel/index.js';
import type { AuthorshipReader } from '../people/authorship.js';

export interface ReviewContext extends ComparedChange {
  readonly parallel: ParallelReview;
  /** Null when the authors are not to be judged. */
  readonly authorship: AuthorshipReader | null;
}

/** What the rules that judge a change need. The costly parts are fetched only if they matter. */
export async function changeContext(
  board: BoardPair,
  { pairs, changes }: Pick<ChangeContext, 'pairs' | 'changes'>,
  { merge, parallel, authorship, files, claims }: ReviewContext,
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
    base: baseInFormat(board),
    pairs,
    changes,
    deletesBoard: !head,
    files,
    // Open tasks are judged later, together with the mentions, so that a list has one finding.
    evidence: evidence.filter(({ task }) => task.done),
    requirements,
    mentions: [],
    upstream: null,
    upstreamTasks: new Map(),
    authors: [],
    others: parallel.othersOn(board),
    authorship: null,
  };
  const judgesAuthors =
    (needs.authors || needs.approval) &&
    (finishedTasks(pairs).length > 0 || takenOffBoard(head?.board ?? NO_BOARD, change).length > 0);
  const upstream = merge?.boards.get(board)?.landing.base;
  return {
    ...change,
    upstream: upstream?.parsed && upstream.format === board.format ? upstream.board : null,
    authorship: authorship && judgesAuthors ? await authorship(settings.agents, needs) : null,
  };
}
