import { messageOf, unique } from '../model/index.js';
import { listOf } from '../text/wording.js';
import type { Repository } from './api/client.js';
import { GitHubError } from './api/errors.js';
import type { Log } from './api/log.js';
import { judge, type JudgeOptions } from './judge.js';
import type { LineFix } from './line-fixes.js';
import { CheckRun } from './publish/check-run.js';
import { deservesComment, publishComment, type CommentMode } from './publish/comment.js';
import { publishSuggestions, suggestible } from './publish/suggestions.js';
import { reasonOf, type Presentation, type Verdict } from './publish/verdict.js';
import { readConversation } from './read/conversation.js';
import { revisionsOf, subjectOf } from './read/revisions.js';
import type { Target } from './read/target.js';

export interface ReviewOptions extends Presentation {
  readonly engine: JudgeOptions;
  readonly comment: CommentMode;
  readonly suggestions: boolean;
  /**
   * Opens the check run before the work. Otherwise it first appears with its conclusion, so that a
   * cancelled job leaves none running.
   */
  readonly showProgress?: boolean;
  /** Is given the commit before a check run is started on it. */
  readonly beforeCheckRun?: (head: string) => Promise<void>;
  /** Takes the place of `judge`, to run it elsewhere. If it rejects, the check fails and says why. */
  readonly judge?: typeof judge;
}

export interface ReviewResult {
  readonly verdict: Verdict;
  /** The check run has its conclusion and its annotations. */
  readonly checkRunWritten: boolean;
}

/** Reviews a target and publishes the verdict. No failure to publish changes it, or rejects. */
export async function reviewAndPublish(
  repository: Repository,
  target: Target,
  options: ReviewOptions,
  log: Log,
): Promise<ReviewResult> {
  const number = target.kind === 'pull-request' ? target.number : null;
  const checkRunOn = (commit: string): CheckRun =>
    new CheckRun(repository, options, commit, number);
  let { head } = target;
  let checkRun: CheckRun | undefined;
  let verdict: Verdict;
  let fixes: LineFix[] = [];
  try {
    const subject = await subjectOf(repository, target);
    head = subject.head;
    await options.beforeCheckRun?.(head);
    checkRun = checkRunOn(head);
    // If this fails, completing tries again and reports it.
    if (options.showProgress) await checkRun.open().catch(() => undefined);
    const revisions = await revisionsOf(repository, subject);
    const judgement = await (options.judge ?? judge)(repository, revisions, options.engine);
    verdict = { outcome: judgement.outcome, revisions };
    if (options.suggestions && revisions.pullRequest) {
      fixes = suggestible(judgement.fixes, revisions.pullRequest.hunks);
    }
  } catch (error) {
    verdict = { outcome: null, reason: reasonOf(error) };
  }
  if (head === undefined) return { verdict, checkRunWritten: false };

  const failures: unknown[] = [];
  const keep = (error: unknown): undefined => void failures.push(error);
  await (checkRun ?? checkRunOn(head)).complete(verdict).catch(keep);
  const checkRunWritten = failures.length === 0;
  if (number !== null) {
    const conversation = await readConversation(repository, number).catch((error: unknown) => {
      if (fixes.length > 0 || deservesComment(verdict, options.comment)) keep(error);
      else log.info(messageOf(error));
    });
    if (conversation?.head === head) {
      const thread = { repository, number, conversation };
      const latest = (await publishComment(thread, verdict, options).catch(keep)) ?? conversation;
      if (latest.head === head) {
        await publishSuggestions({ ...thread, conversation: latest }, fixes).catch(keep);
      }
    } else if (conversation) {
      log.info('The pull request has a newer commit, so the comment is left to the run for that.');
    }
  }
  reportFailures(failures, log);
  return { verdict, checkRunWritten };
}

/** Refusals are everyday for a fork, so they get one line between them and no warning. */
function reportFailures(failures: readonly unknown[], log: Log): void {
  const missing = failures.flatMap((failure) => {
    if (failure instanceof GitHubError && failure.missing) return [failure.missing];
    log.warn(messageOf(failure));
    return [];
  });
  if (missing.length === 0) return;
  log.info(
    `Not everything was posted, as the token lacks ${listOf(unique(missing), 'and')}. That is normal for a fork or Dependabot, and the verdict is the same.`,
  );
}
