import { messageOf } from '../model/index.js';
import type { Repository } from './api/client.js';
import type { Log } from './api/log.js';
import { evaluate, type Evaluation } from './evaluate.js';
import { CheckRun } from './publish/check-run.js';
import { deservesComment, publishComment } from './publish/comment.js';
import { reportFailures } from './publish/failures.js';
import { publishSuggestions } from './publish/suggestions.js';
import { Thread } from './publish/thread.js';
import { reasonOf, type Verdict } from './publish/verdict.js';
import { readConversation, type Conversation } from './read/conversation/index.js';
import { readPullRequest, type PullRequest } from './read/pull-requests.js';
import { atCommit, revisionsOf, type ResolvedTarget, type Revisions } from './read/revisions.js';
import type { Target } from './read/target.js';
import type { ReviewOptions } from './review-options.js';

export interface ReviewResult {
  readonly verdict: Verdict;
  /** The check run has its conclusion and its annotations. */
  readonly checkRunWritten: boolean;
  /** What `ifReviewed` returned. */
  readonly preface?: string;
}

/** Reviews a target and publishes the verdict. A failure to publish is only logged. */
export async function reviewAndPublish(
  repository: Repository,
  target: Target,
  options: ReviewOptions,
  log: Log,
): Promise<ReviewResult> {
  const reviewer = new Reviewer(repository, target, options, log);
  const verdict = await reviewer.reachVerdict();
  const preface = await reviewer.callHook(verdict);
  return { verdict, preface, checkRunWritten: await reviewer.publish(verdict, preface) };
}

/** Holds what the steps of one review share. */
class Reviewer {
  /** Unknown until the pull request has been read, unless an event names it. */
  #head: string | undefined;
  #checkRun: CheckRun | undefined;
  /** Read at the start, as a review in it can accept a finding. */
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
      return await this.#evaluate(await this.#findRevisions());
    } catch (error) {
      return { outcome: null, reason: reasonOf(error) };
    }
  }

  async callHook(verdict: Verdict): Promise<string | undefined> {
    const { ifReviewed } = this.options;
    const conversation = await this.#conversation?.catch(() => undefined);
    if (!ifReviewed || conversation?.reviews.length === 0) return undefined;
    // The hook may wait for minutes, so publishing has to read the conversation again.
    this.#conversation = undefined;
    return ifReviewed(verdict);
  }

  /** Returns whether the check run was written. */
  async publish(verdict: Verdict, preface?: string): Promise<boolean> {
    const head = this.#head;
    if (head === undefined) return false;
    const checkRun = this.#checkRunOn(head).complete(verdict);
    const isWritten = checkRun.then(() => true, this.#keepFailure);
    const number = this.#number;
    if (number !== null) {
      // The first read may be minutes old after failed retries, or after the App's wait for a worker.
      const isRecent = verdict.outcome && this.options.workflowRun;
      const recent = isRecent ? this.#conversation : undefined;
      const reading = recent ?? isWritten.then(() => readConversation(this.repository, number));
      await reading.then(
        (conversation) => this.#writeToPullRequest(number, conversation, verdict, preface),
        (error: unknown) => {
          const needsComment = deservesComment(verdict, this.options.comment);
          if (needsComment || this.#fixesOf(verdict).length > 0) this.#keepFailure(error);
          else this.log.info(messageOf(error));
        },
      );
    }
    await isWritten;
    reportFailures(this.#failures, this.log);
    return isWritten;
  }

  async #findRevisions(): Promise<Revisions> {
    const { target } = this;
    if (target.kind !== 'pull-request') return this.#begin(target);
    if (target.inEvent) return this.#revisionsForEvent(target.inEvent);
    return this.#begin(atCommit(await this.#readCurrent(target.number)));
  }

  /** If the conversation cannot be read, the review goes on without it, and nothing is accepted. */
  #readCurrent(number: number): Promise<PullRequest> {
    this.#conversation = readConversation(this.repository, number);
    return this.#conversation.then(
      ({ author, state }) => ({ number, author, state }),
      () => readPullRequest(this.repository, number),
    );
  }

  /**
   * A re-run gets the original event, whose base branch and title may be out of date. The base
   * rarely is, so to save a round trip it is compared while the current state is being read.
   */
  async #revisionsForEvent(inEvent: PullRequest): Promise<Revisions> {
    const { repository } = this;
    const [now, asInEvent] = await Promise.allSettled([
      this.#readCurrent(inEvent.number),
      this.#begin(atCommit(inEvent)),
    ]);
    if (now.status === 'rejected') throw now.reason;
    const { state } = now.value;
    if (state.base !== inEvent.state.base) {
      return revisionsOf(repository, atCommit({ ...inEvent, state }, inEvent.state.head));
    }
    if (asInEvent.status === 'rejected') throw asInEvent.reason;
    const { pullRequest: compared } = asInEvent.value;
    return { ...asInEvent.value, pullRequest: compared && { ...compared, state } };
  }

  async #begin(target: ResolvedTarget): Promise<Revisions> {
    const { head } = target;
    this.#head = head;
    await this.options.beforeCheckRun?.(head);
    if (this.options.showProgress) {
      const checkRun = this.#checkRunOn(head);
      // If this fails, `complete` creates the check run or reports why it cannot.
      await checkRun.open().catch(() => undefined);
    }
    return revisionsOf(this.repository, target);
  }

  async #evaluate(revisions: Revisions): Promise<Verdict> {
    const { repository, options } = this;
    const conversation = await this.#conversation?.catch(() => undefined);
    const others = conversation?.openPullRequests === 1 ? undefined : revisions.others;
    return {
      ...(await (options.evaluate ?? evaluate)(
        repository,
        { ...revisions, others },
        options.engine,
      )),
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
      this.#evaluate(await revisionsOf(repository, atCommit(pullRequest)));
    const newest = await publishComment(thread, verdict, {
      ...options,
      preface,
      reviewAgain,
    }).catch((error: unknown) => {
      this.#keepFailure(error);
      return verdict;
    });
    if (newest?.outcome && newest.revisions.head === thread.conversation.state.head) {
      await publishSuggestions(thread, this.#fixesOf(newest)).catch(this.#keepFailure);
    }
  }

  #fixesOf(verdict: Verdict): Evaluation['fixes'] {
    return verdict.outcome && this.options.suggestions ? verdict.fixes : [];
  }

  readonly #keepFailure = (error: unknown): false => {
    this.#failures.push(error);
    return false;
  };
}
