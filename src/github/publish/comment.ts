import type { Repository } from '../api/client.js';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { writeOnce } from '../api/retry.js';
import { readConversation, type Comment, type Conversation } from '../read/conversation.js';
import { markdownOf, type Presentation, type Verdict } from './verdict.js';

export const COMMENT_MODES = ['auto', 'on-failure', 'never'] as const;
export type CommentMode = (typeof COMMENT_MODES)[number];

const COMMENT_BYTES = 65_535;

/** The pull request to write to, and what it held a moment ago. */
export interface Thread {
  readonly repository: Repository;
  readonly number: number;
  readonly conversation: Conversation;
}

/**
 * Whether to start a comment. A review that failed to run starts none: it cannot tell whether the
 * pull request has to do with tasks at all.
 */
export function deservesComment({ outcome }: Verdict, mode: CommentMode): boolean {
  if (!outcome || mode === 'never') return false;
  return outcome.conclusion === 'failure' || (mode === 'auto' && outcome.relevant);
}

/**
 * Leaves one comment of ours that tells the verdict, or none if there was none and none is due.
 * Gives the conversation as it was last read.
 */
export function publishComment(
  { repository, number, conversation }: Thread,
  verdict: Verdict,
  options: Presentation & { readonly comment: CommentMode },
): Promise<Conversation> {
  const { client, at } = repository;
  const marker = `<!-- tasklint ${encodeURIComponent(options.name).replaceAll('-', '%2D')} -->`;
  const maxBytes = COMMENT_BYTES - marker.length - 1;
  const body = `${marker}\n${markdownOf(verdict, options, { maxBytes })}`.trim();
  const oursIn = ({ comments }: Conversation): Comment[] =>
    comments.filter((comment) => comment.ours && comment.body.startsWith(marker));

  const create = async (): Promise<Conversation> => {
    const found = await writeOnce<Conversation | null>(
      () =>
        client.rest.issues.createComment({ ...at, issue_number: number, body }).then(() => null),
      async () => {
        const now = await readConversation(repository, number);
        return oursIn(now).length > 0 ? now : undefined;
      },
    );
    // Another run may have created one in the same moment.
    return found ?? readConversation(repository, number);
  };

  return attempting('write the comment', 'pull-requests: write', async () => {
    const isFirst = oursIn(conversation).length === 0 && deservesComment(verdict, options.comment);
    const latest = isFirst ? await create() : conversation;
    const [oldest, ...duplicates] = oursIn(latest);
    // If a push has come in between, what the other comments say is newer than our verdict.
    const superseded = latest.head !== conversation.head;
    if (oldest && !superseded && oldest.body.trim() !== body) {
      await client.rest.issues.updateComment({ ...at, comment_id: oldest.id, body });
    }
    for (const { id } of duplicates.filter((other) => !superseded || other.body.trim() === body)) {
      await nullIfNotFound(client.rest.issues.deleteComment({ ...at, comment_id: id }));
    }
    return latest;
  });
}
