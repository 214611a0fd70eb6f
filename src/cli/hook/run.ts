import { unique, UsageError, type Finding } from '../../model/index.js';
import { renderAgentFeedback } from '../../reporters/agent-feedback.js';
import { reviewRefs } from '../../sources/local/review.js';
import { findRepository } from '../../sources/paths.js';
import { print, printError } from '../output.js';
import { replyTo, type AgentName } from './agents.js';
import { readStopEvent, type StopEvent } from './event.js';
import { openSession } from './memory.js';

export interface HookFlags {
  readonly agent?: AgentName;
  readonly base?: string;
}

/** Reviews the working tree when an agent is about to stop. Printing nothing lets it stop. */
export async function runHook({ agent, base }: HookFlags): Promise<void> {
  const event = await readStopEvent();
  if (event.wasSentBack === true || event.wasInterrupted) return;
  const root = findRepository(event.folder ?? '.');
  if (root === null) return;
  const findings = await findingsToMend(root, base);
  // A person who tries the hook in a terminal should get the same answer each time.
  const sendsBack = process.stdin.isTTY
    ? findings.length > 0
    : await shouldSendBack(root, event, findings);
  if (sendsBack) print(JSON.stringify(replyTo(agent, renderAgentFeedback(findings))));
}

/** The new errors and warnings of the working tree, with paths from the repository's root. */
async function findingsToMend(root: string, base: string | undefined): Promise<Finding[]> {
  const outcome = await reviewRefs({ cwd: root, base }).catch(async (error: unknown) => {
    if (!(error instanceof UsageError) || base !== undefined) throw error;
    // An agent's clone may be shallow or have one branch. What is uncommitted can still be reviewed.
    const uncommitted = await reviewRefs({ cwd: root, base: 'HEAD' });
    printError(`only uncommitted changes were reviewed. ${error.message}`);
    return uncommitted;
  });
  if (outcome.misconfigured) {
    throw new UsageError('the configuration is broken on the base branch, so nothing was checked.');
  }
  return outcome.findings.filter((finding) => finding.new && finding.severity !== 'notice');
}

/**
 * Whether to send the agent back. A session is told of a warning only once, since the warning may
 * be intended. A blocking finding is repeated in each turn, but only to an agent that says when a
 * turn is new.
 */
async function shouldSendBack(
  root: string,
  { session, wasSentBack }: StopEvent,
  findings: readonly Finding[],
): Promise<boolean> {
  const store = await openSession(root, session);
  const { told, sentBack } = store.memory;
  const isNewTurn = wasSentBack === false;
  const isUntold = ({ fingerprint }: Finding): boolean => !told.includes(fingerprint);
  const sendsBack = isNewTurn
    ? findings.some((finding) => finding.blocking || isUntold(finding))
    : !sentBack && findings.some(isUntold);
  if (!sendsBack && !sentBack) return false;

  const telling = sendsBack ? findings.map(({ fingerprint }) => fingerprint) : [];
  const isSaved = store.save({ told: unique([...told, ...telling]), sentBack: sendsBack });
  // For an agent with no loop guard of its own, only the memory prevents a loop.
  return sendsBack && (isSaved || isNewTurn);
}
