import type { Files, Problem, Rule, RuleContext } from '../../../model/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import type { Holder, Slip, SlipKind } from '../syntax/tree.js';
import { NEWEST } from '../syntax/version.js';

export type EmbridgeRule = Rule<EmbridgeBoard>;

type About = Omit<Rule, 'id' | 'check'>;

/** A problem whose message is yet to be opened with the name of its item or list. */
export interface Remark extends Omit<Problem, 'task'> {
  readonly holder?: Holder | null;
}

export function defineRule(
  name: string,
  { check, ...about }: About & { check: (context: RuleContext<EmbridgeBoard>) => Iterable<Remark> },
): EmbridgeRule {
  return {
    ...about,
    id: `embridge/${name}`,
    *check(context) {
      const { conflicted, taskOf } = context.board;
      for (const { holder, message, ...problem } of check(context)) {
        if (conflicted.has(problem.at.line)) continue;
        const task = holder && taskOf.get(holder);
        const owner = task ? subject(task) : holder?.title && quote(holder.title);
        const opening = owner ? `${owner}: ${message.charAt(0)}` : message.charAt(0).toUpperCase();
        yield { ...problem, task, message: opening + message.slice(1) };
      }
    },
  };
}

/** A rule that puts one kind of the parser's slips into words. */
export function slipRule(
  kind: SlipKind,
  { explain, ...about }: About & { explain: (slip: Slip) => Partial<Remark> & { message: string } },
): EmbridgeRule {
  return defineRule(kind, {
    ...about,
    check: ({ board }) =>
      board.slips
        .filter((slip) => slip.kind === kind)
        .map((slip) => ({ at: slip.at, holder: slip.holder, value: slip.text, ...explain(slip) })),
  });
}

export const TAG = `<!-- format: Embridge v${NEWEST} -->`;

/** A file for a rule's example, made of exactly these lines. */
export function plainFile(...lines: string[]): Files {
  return { 'plan.md': lines.join('\n') };
}

/** A file for a rule's example: these lines, declared as Embridge. */
export function markerFile(...lines: string[]): Files {
  return plainFile(...lines, '', TAG);
}

export function blankLinesFile(...lines: string[]): Files {
  return plainFile(...lines, '', '<!-- syntax: mode: blank-lines -->');
}
