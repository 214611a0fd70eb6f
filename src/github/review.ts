import { messageOf, unique } from '../model/index.js';
import { listOf } from '../text/wording.js';
import type { Repository } from './api/client.js';
import { GitHubError } from './api/errors.js';
import type { Log } from './api/log.js';
import { judge, type Judgement, type JudgeOptions } from './judge.js';
import { CheckRun } from './publish/check-run.js';
import { deservesComment, publishComment, type CommentMode } from './publish/comment.js';
import type { WorkflowRun } from './publish/external-id.js';
import { publishSuggestions } from './publish/suggestions.js';
import { Thread } from './publish/thread.js';
import { reasonOf, type Presentation, type Verdict } from './publish/verdict.js';
import { readConversation, type Conversation } from './read/conversation/index.js';
import { readPullRequest, type PullRequest } from './read/pull-requests.js';
import { atCommit, revisionsOf, type ResolvedTarget, type Revisions } from './read/revisions.js';
import type { Target } from './read/target.js';

export interface ReviewOptions extends Presentation {
  readonly engine: JudgeOptions;
  readonly comment: CommentMode;
  readonly suggestions: boolean;
  /** The run that reviews. Runs can overlap; without one, the caller must see that reviews do not. */
  readonly workflowRun?: WorkflowRun;
  /**
   * Opens the check run before the work. Otherwise it first appears with its conclusion, so that a
   * cancelled job leaves none running.
   */
  readonly showProgress?: boolean;
  /** Is given the commit before a check run is started on it. */
  readonly beforeCheckRun?: (head: string) => Promise<void>;
  /** Is given the verdict before it is published, and may give a preface for the comment. */
  readonly beforePublishing?: (verdict: Verdict) => Promise<string | undefined>;
  /** Takes the place of `judge`, to run it elsewhere. If it rejects, the check fails and says why. */
  readonly judge?: typeof judge;
}

export interface ReviewResult {
  readonly verdict: Verdict;
  /** The check run has its conclusion and its annotations. */
  readonly checkRunWritten: boolean;
  /** What `beforePublishing` gave. */
  readonly preface?: string;
}

/** Reviews a target and publishes the verdict. No failure to publish changes it, or rejects. */
export async function reviewAndPublish(
  repository: Repository,
  target: Target,
  options: ReviewOptions,
  log: Log,
): Promise<ReviewResult> {
  const review = new Review(repository, target, options, log);
  const verdict = await review.reachVerdict();
  const preface = await options.beforePublishing?.(verdict);
  return { verdict, preface, checkRunWritten: await review.publish(verdict, preface) };
}

class Review {
  /** Unknown until the pull request has been read, unless an event names it. */
  #head: string | undefined;
  #checkRun: CheckRun | undefined;
  /** Read at the start for an event's pull request, so that publishing need not wait for it. */
  #conversation: Promise<Conversation> | undefined;
  readonly #number: number | null;
  readonly #failures: unknown[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly target: Target,
    private readonly options: ReviewOptions,
    private readonly log: Log,
  ) {
    const isPullRequest = target.kind === 'pull-request';
    this.#number = isPullRequest ? target.number : null;
    this.#head = isPullRequest ? target.inEvent?.state.head : target.head;
  }

  async reachVerdict(): Promise<Verdict> {
    try {
      return await this.#judge(await this.#findRevisions());
    } catch (error) {
      return { outcome: null, reason: reasonOf(error) };
    }
  }

  /** Gives whether the check run was written. */
  async publish(verdict: Verdict, preface?: string): Promise<boolean> {
    const head = this.#head;
    if (head === undefined) return false;
    const checkRun = this.#checkRunOn(head).complete(verdict);
    const isWritten = checkRun.then(() => true, this.#keepFailure);
    if (this.#number !== null) {
      // The hook, or the retries before a failure, may have taken minutes.
      const early = verdict.outcome && !this.options.beforePublishing ? this.#conversation : null;
      const number = this.#number;
      const reading = early ?? isWritten.then(() => readConversation(this.repository, number));
      await reading.then(
        (conversation) => this.#writeToPullRequest(number, conversation, verdict, preface),
        (error: unknown) => {
          const isDue = deservesComment(verdict, this.options.comment);
          if (isDue || this.#fixesOf(verdict).length > 0) this.#keepFailure(error);
          else this.log.info(messageOf(error));
        },
      );
    }
    await isWritten;
    reportFailures(this.#failures, this.log);
    return isWritten;
  }

  async #findRevisions(): Promise<Revisions> {
    const { repository, target } = this;
    if (target.kind !== 'pull-request') return this.#begin(target);
    const { number, inEvent } = target;
    if (!inEvent) return this.#begin(atCommit(await readPullRequest(repository, number)));

    // An event may be old, and its base branch another by now. It rarely is, so both are asked at once.
    this.#conversation = readConversation(repository, number);
    const [now, asInEvent] = await Promise.allSettled([
      this.#conversation.catch(() => readPullRequest(repository, number)),
      this.#begin(atCommit(inEvent)),
    ]);
    if (now.status === 'rejected') throw now.reason;
    const { state } = now.value;
    const pullRequest = { ...inEvent, state };
    if (state.base !== inEvent.state.base) {
      return revisionsOf(repository, atCommit(pullRequest, inEvent.state.head));
    }
    if (asInEvent.status === 'rejected') throw asInEvent.reason;
    const { pullRequest: compared } = asInEvent.value;
    return { ...asInEvent.value, pullRequest: compared && { ...compared, state } };
  }

  async #begin(target: ResolvedTarget): Promise<Revisions> {
    const { head } = target;
    this.#head = head;
    await this.options.beforeCheckRun?.(head);
    // If this fails, completing tries again and reports it.
    if (this.options.showProgress)
      await this.#checkRunOn(head)
        .open()
        .catch(() => undefined);
    return revisionsOf(this.repository, target);
  }

  async #judge(revisions: Revisions): Promise<Verdict> {
    const { repository, options } = this;
    return {
      ...(await (options.judge ?? judge)(repository, revisions, options.engine)),
      revisions,
    };
  }

  #checkRunOn(head: string): CheckRun {
    const origin = { pullRequest: this.#number, workflowRun: this.options.workflowRun };
    return (this.#checkRun ??= new CheckRun(this.repository, this.options, head, origin));
  }

  async #writeToPullRequest(
    number: number,
    conversation: Conversation,
    verdict: Verdict,
    preface?: string,
  ): Promise<void> {
    const { repository, options } = this;
    if (conversation.state.head !== this.#head) {
      this.log.info(
        'The pull request has a newer commit, so the comment is left to the run for that.',
      );
      return;
    }
    const thread = new Thread(repository, number, conversation, !options.workflowRun);
    const reviewAgain = async (pullRequest: PullRequest): Promise<Verdict> =>
      this.#judge(await revisionsOf(repository, atCommit(pullRequest)));
    const standing = await publishComment(thread, verdict, {
      ...options,
      preface,
      reviewAgain,
    }).catch((error: unknown) => {
      this.#keepFailure(error);
      return verdict;
    });
    if (standing?.outcome && standing.revisions.head === thread.conversation.state.head) {
      await publishSuggestions(thread, this.#fixesOf(standing)).catch(this.#keepFailure);
    }
  }

  #fixesOf(verdict: Verdict): Judgement['fixes'] {
    return verdict.outcome && this.options.suggestions ? verdict.fixes : [];
  }

  readonly #keepFailure = (error: unknown): false => {
    this.#failures.push(error);
    return false;
  };
}

/** A missing permission is normal for a fork, so all of those share one line and get no warning. */
function reportFailures(failures: readonly unknown[], log: Log): void {
  const missing = failures.flatMap((failure) => {
    if (failure instanceof GitHubError && failure.missing) return [failure.missing];
    log.warn(messageOf(failure));
    return [];
  });
  if (missing.length === 0) return;
  log.info(
    `Not everything was posted, as the token lacks ${listOf(unique(missing).sort(), 'and')}. That is normal for a fork or Dependabot, and the verdict is the same.`,
  );
}
