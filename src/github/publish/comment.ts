import { isDeepStrictEqual } from 'node:util';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { writeOnce } from '../api/retry.js';
import type { Comment, Conversation } from '../read/conversation/index.js';
import { approversOf } from '../read/people.js';
import type { PullRequest } from '../read/pull-requests.js';
import type { Thread } from './thread.js';
import { markdownOf, type Presentation, type Verdict } from './verdict.js';

export const COMMENT_MODES = ['auto', 'on-failure', 'never'] as const;
export type CommentMode = (typeof COMMENT_MODES)[number];

interface Options extends Presentation {
  readonly comment: CommentMode;
  /** Reviews the pull request again, in this state. */
  readonly reviewAgain: (pullRequest: PullRequest) => Promise<Verdict>;
}

const COMMENT_BYTES = 65_535;
/** Bounds the rewrites of the comment, in case the pull request changes during every write. */
const MOST_WRITES = 4;

/**
 * Whether to start a comment. A review that failed to run starts none: it cannot tell whether the
 * pull request has to do with tasks at all.
 */
export function deservesComment({ outcome }: Verdict, mode: CommentMode): boolean {
  if (!outcome || mode === 'never') return false;
  return outcome.conclusion === 'failure' || (mode === 'auto' && outcome.relevant);
}

/**
 * Creates or updates our one comment, and deletes any duplicates.
 *
 * GitHub has no conditional write, so a slow run can overwrite what a newer one wrote. Each write
 * is therefore followed by a read, and if the pull request has changed, by a new review and a new
 * write.
 *
 * Returns the newest verdict, or null if another run created the comment first and will post the
 * suggestions too.
 */
export function publishComment(
  thread: Thread,
  first: Verdict,
  options: Options,
): Promise<Verdict | null> {
  const comments = new OwnComments(thread, options.name);
  return attempting('write the comment', 'pull-requests: write', async () => {
    let verdict = first;
    let body = comments.bodyFor(verdict, options);
    /** The comment that this run has written `body` to. */
    let written: number | undefined;
    for (let writes = 0; writes < MOST_WRITES; writes++) {
      const [oldest] = comments.list();
      if (!oldest) {
        if (written !== undefined || !deservesComment(verdict, options.comment)) break;
        written = await comments.create(body);
      } else if (oldest.id !== written && oldest.body.trim() !== body) {
        written = await comments.update(oldest.id, body);
        if (thread.exclusive && written !== undefined) break;
      } else {
        break;
      }
      const changed = changedSince(verdict, await thread.refresh());
      if (changed) {
        verdict = await options.reviewAgain(changed);
        body = comments.bodyFor(verdict, { ...options, preface: undefined });
        written = undefined;
      }
    }
    const [oldest, ...duplicates] = comments.list();
    for (const { id } of duplicates) await comments.delete(id);
    return oldest && written !== undefined && written !== oldest.id ? null : verdict;
  });
}

/** The pull request as it is now, if anything that the verdict depends on has changed. */
function changedSince(verdict: Verdict, now: Conversation): PullRequest | null {
  if (!verdict.outcome || !verdict.revisions.pullRequest) return null;
  const { head, tip, pullRequest } = verdict.revisions;
  const { approvers } = verdict;
  const isCurrent =
    isDeepStrictEqual(now.state, { ...pullRequest.state, head }) &&
    (now.tip ?? tip) === tip &&
    (!approvers || isDeepStrictEqual(approvers, approversOf(now, pullRequest, head)));
  return isCurrent ? null : { ...pullRequest, state: now.state };
}

/** The comments that our account wrote and that start with the marker for this check name. */
class OwnComments {
  readonly #marker: string;
  /** Without GraphQL, an App's token learns its own login only by creating a comment. */
  #login: string | undefined;

  constructor(
    private readonly thread: Thread,
    name: string,
  ) {
    this.#marker = `<!-- tasklint ${encodeURIComponent(name).replaceAll('-', '%2D')} -->`;
  }

  bodyFor(verdict: Verdict, presentation: Presentation): string {
    const maxBytes = COMMENT_BYTES - this.#marker.length - 1;
    return `${this.#marker}\n${markdownOf(verdict, presentation, { maxBytes })}`.trim();
  }

  /** Oldest first, as the conversation was last read. */
  list(): Comment[] {
    return this.thread.conversation.comments.filter(
      ({ ours, author, body }) => (ours || author === this.#login) && body.startsWith(this.#marker),
    );
  }

  /** Returns its id. */
  create(body: string): Promise<number> {
    const { client, at } = this.thread.repository;
    return writeOnce(
      async () => {
        const comment = { ...at, issue_number: this.thread.number, body };
        const { data } = await client.rest.issues.createComment(comment);
        this.#login = data.user?.login;
        return data.id;
      },
      async () => {
        await this.thread.refresh();
        return this.list().findLast((comment) => comment.body.trim() === body)?.id;
      },
    );
  }

  /** Returns its id, or nothing if it has been deleted. */
  async update(id: number, body: string): Promise<number | undefined> {
    const { client, at } = this.thread.repository;
    const request = client.rest.issues.updateComment({ ...at, comment_id: id, body });
    return (await nullIfNotFound(request))?.data.id;
  }

  async delete(id: number): Promise<void> {
    const { client, at } = this.thread.repository;
    await nullIfNotFound(client.rest.issues.deleteComment({ ...at, comment_id: id }));
  }
}
