import type { Location, Problem, RuleContext } from '../../../model/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import type { Holder, SyntaxProblem, SyntaxProblemKind } from '../parse/tree.js';

type Check<P = Problem> = (context: RuleContext<EmbridgeBoard>) => Iterable<P>;

/** A problem whose message has yet to be opened with the name of its item or list. */
interface HolderProblem extends Omit<Problem, 'task'> {
  readonly holder?: Holder | null;
}

/** Builds a check that names each problem's item or list, and skips the lines of a merge conflict. */
export function checkWith(find: Check<HolderProblem>): Check {
  return (context) =>
    outsideConflicts(context.board, [...find(context)]).map(({ holder, message, ...problem }) => {
      const task = holder && context.board.taskOf.get(holder);
      const name = task ? subject(task) : holder?.title && quote(holder.title);
      const opening = name ? `${name}: ${message.charAt(0)}` : message.charAt(0).toUpperCase();
      return { ...problem, task, message: opening + message.slice(1) };
    });
}

/** Builds a check that puts one kind of syntax problem into words. */
export function checkSyntax(
  kind: SyntaxProblemKind,
  explain: (problem: SyntaxProblem) => Partial<HolderProblem> & Pick<Problem, 'message'>,
): Check {
  return checkWith(({ board }) =>
    board.syntaxProblems
      .filter((each) => each.kind === kind)
      .map((each) => ({ at: each.at, holder: each.holder, value: each.text, ...explain(each) })),
  );
}

export function outsideConflicts<T extends { readonly at: Location }>(
  { conflicted }: EmbridgeBoard,
  values: readonly T[],
): T[] {
  return values.filter(({ at }) => !conflicted.has(at.line));
}
