import type { Problem, Rule, Suppression } from '../../model/index.js';
import { count, someOf } from '../../text/wording.js';
import { configuration } from '../examples.js';

const LIST = ['- [ ] T001 Weigh crates', '- [ ] T002 Print labels'];
const withLine = (line: string): { 'TODO.md': string } => ({
  'TODO.md': [...LIST, line].join('\n'),
});

/** It has no `check`: what a suppression hides is known only once all the other rules have run. */
export const agentSuppressed: Rule = {
  id: 'policy/agent-suppressed',
  description:
    "An agent's change adds a suppression that hides an error, and no person has approved it.",
  why: 'An agent that is told to make the check pass can silence the error instead of fixing it.',
  severity: 'warning',
  severityUnder: ({ agents }) => (agents ? undefined : 'off'),
  tags: ['workflow', 'agents'],
  examples: {
    given: configuration('policy:', '  agents: [Copilot]'),
    author: 'Copilot',
    base: { 'TODO.md': LIST.join('\n') },
    wrong: withLine('- [ ] T002 Sort pears «<!-- tasklint-disable-line -->»'),
    right: withLine('- [ ] T003 Sort pears'),
  },
};

export interface HiddenError {
  readonly rule: string;
  readonly line: number;
}

export function hiddenByAgent(
  { at }: Suppression,
  errors: readonly HiddenError[],
  agents: readonly string[],
): Problem {
  const which = someOf(
    errors.map(({ rule, line }) => `${rule} on line ${line}`),
    3,
  );
  return {
    at,
    message: `A change by an agent (${someOf(agents, 3)}) adds this comment, which hides ${count(errors.length, 'error')}: ${which}. Fix ${errors.length > 1 ? 'them' : 'it'} and delete the comment, or have a person with write access approve the latest commit.`,
  };
}
