import type { Location, Problem, RuleContext } from '../../../model/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import type { ListOrItem, SyntaxProblem, SyntaxProblemKind } from '../parse/tree.js';

type Check<P = Problem> = (context: RuleContext<EmbridgeBoard>) => Iterable<P>;

/** A problem whose message does not yet start with the name of its item or list. */
interface UnnamedProblem extends Omit<Problem, 'task'> {
  readonly listOrItem?: ListOrItem | null;
}

/** Builds a check that names each problem's item or list, and skips the lines of a merge conflict. */
export function checkWith(find: Check<UnnamedProblem>): Check {
  return (context) =>
    outsideConflicts(context.board, [...find(context)]).map(
      ({ listOrItem, message, ...problem }) => {
        const task = listOrItem && context.board.taskOf.get(listOrItem);
        const name = task ? subject(task) : listOrItem?.title && quote(listOrItem.title);
        const opening = name ? `${name}: ${message.charAt(0)}` : message.charAt(0).toUpperCase();
        return { ...problem, task, message: opening + message.slice(1) };
      },
    );
}

/** Builds a check that puts one kind of syntax problem into words. */
export function checkSyntax(
  kind: SyntaxProblemKind,
  explain: (problem: SyntaxProblem) => Partial<UnnamedProblem> & Pick<Problem, 'message'>,
): Check {
  return checkWith(({ board }) =>
    board.syntaxProblems
      .filter((each) => each.kind === kind)
      .map((each) => ({
        at: each.at,
        listOrItem: each.listOrItem,
        value: each.text,
        ...explain(each),
      })),
  );
}

export function outsideConflicts<T extends { readonly at: Location }>(
  { conflicted }: EmbridgeBoard,
  values: readonly T[],
): T[] {
  return values.filter(({ at }) => !conflicted.has(at.line));
}
