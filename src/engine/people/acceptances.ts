import { isPolicyRule, type Acceptance, type Rule } from '../../model/index.js';
import { agentCompleted } from '../../rules/policy/agent-completed.js';
import { rulesCovering, unknownRule } from '../config/catalogue.js';
import type { SubmittedReview } from '../options.js';
import { isAgent } from './authorship.js';
import type { Command } from './commands.js';

/** A valid `/tasklint accept` line. */
export interface GivenAcceptance extends Acceptance {
  readonly rule: string;
  readonly review: SubmittedReview;
}

export interface Acceptances {
  /** Newest first. */
  readonly given: readonly GivenAcceptance[];
  /** A sentence for each line that has no effect, which says why. */
  readonly refusals: readonly string[];
}

const MOST_REFUSALS = 3;

/**
 * Only policy findings can be accepted. `policy/agent-completed` is excepted: it needs an approval,
 * which the change's own author cannot give.
 */
export function canBeAccepted(rule: string): boolean {
  return isPolicyRule(rule) && rule !== agentCompleted.id;
}

/** @param agents The patterns of `policy.agents`. */
export async function readAcceptances(
  reviews: readonly SubmittedReview[],
  agents: readonly string[],
): Promise<Acceptances> {
  const given: GivenAcceptance[] = [];
  const refusals = new Set<string>();
  const laterAuthors = new Set<string>();
  for (const review of reviews.toReversed()) {
    const by = review.author.name;
    // Most pull requests have no such review, and many need no Markdown parser otherwise.
    const commands = (await import('./commands.js')).commandsIn(review.body);
    const rules = await rulesCovering(commands.map(({ rule }) => rule));
    for (const command of commands) {
      const obstacle = missingRight(review, agents);
      const fault = obstacle ?? faultOf(command, rules);
      if (fault === null) given.push({ by, rule: command.rule, reason: command.reason, review });
      // A refusal is explained only for a person's latest review with a command.
      else if (!laterAuthors.has(by) && refusals.size < MOST_REFUSALS) {
        refusals.add(`The /tasklint line in the review by ${by} has no effect. ${fault}`);
      }
    }
    if (commands.length > 0) laterAuthors.add(by);
  }
  return { given, refusals: [...refusals] };
}

function missingRight(review: SubmittedReview, agents: readonly string[]): string | null {
  const { author, hasWriteAccess, editor } = review;
  if (isAgent(author, agents)) return 'A bot or an agent cannot accept a finding.';
  if (!hasWriteAccess) return 'Only a person with write access can accept a finding.';
  // Anyone with write access can edit another's review, and so could an agent.
  if (editor === null || editor === author.name) return null;
  return `That review was last edited by ${editor}. Submit a new one.`;
}

function faultOf({ verb, rule, reason }: Command, rules: readonly Rule[]): string | null {
  if (verb !== 'accept' || rule === '') return 'Write: /tasklint accept RULE REASON';
  if (!rules.some(({ id }) => id === rule)) return unknownRule(rule, rules);
  if (!isPolicyRule(rule)) return `Only a policy/ rule can be accepted, and ${rule} is not one.`;
  if (!canBeAccepted(rule)) return `${rule} needs an approval by someone other than the author.`;
  // The line that the comment offers ends in this placeholder.
  if (reason === '' || reason === 'REASON')
    return `Give the reason after ${rule}, on the same line.`;
  return null;
}
