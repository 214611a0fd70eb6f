import { groupBy, type Suppression } from '../../../model/index.js';
import { agentSuppressed, hiddenByAgent } from '../../../rules/policy/agent-suppressed.js';
import type { OpenBoard } from '../../boards/discovery.js';
import type { BoardSettings } from '../../config/board-settings.js';
import { levelOf } from '../../config/levels.js';
import { isRuleSelected, type Options } from '../../options.js';
import type { AuthorshipReader } from '../../people/authorship.js';
import type { GradedProblem, SilencedError } from '../inspect.js';

interface Context {
  readonly open: OpenBoard;
  readonly settings: BoardSettings;
  readonly options: Options;
  readonly authorship: AuthorshipReader | null;
}

/** The problems of `policy/agent-suppressed`. The authors are asked for only if an error is hidden. */
export async function suppressedByAgents(
  silenced: readonly SilencedError[],
  added: readonly Suppression[],
  { open, settings, options, authorship }: Context,
): Promise<GradedProblem[]> {
  const addedAt = new Map(added.map((each) => [placeOf(each), each]));
  // An error that an older suppression covers too is not hidden by this change.
  const hiddenBy = groupBy(silenced, ({ by }) =>
    by.every((each) => addedAt.has(placeOf(each))) ? (by[0] ?? null) : null,
  );
  const runs = isRuleSelected(agentSuppressed, options);
  if (hiddenBy.size === 0 || !authorship || !runs) return [];
  if (!settings.isOn(agentSuppressed, open.formatRules)) return [];

  const { agents, approved } = await authorship(settings.agents, {
    authors: true,
    approval: false,
  });
  if (approved || agents.length === 0) return [];
  const problems = [...hiddenBy].map(([suppression, own]) => {
    const errors = own.map(({ problem }) => ({ rule: problem.rule.id, line: problem.at.line }));
    return hiddenByAgent(suppression, errors, agents);
  });
  return [
    ...settings.strictest((each) =>
      problems.flatMap((problem) => {
        const severity = levelOf(agentSuppressed, problem, open, each);
        return severity === 'off' ? [] : { ...problem, rule: agentSuppressed, severity };
      }),
    ),
  ];
}

function placeOf({ at }: Suppression): string {
  return `${at.line}:${at.column}:${at.path}`;
}
