import type { Finding } from '../../model/index.js';
import { codeBlock, markdownText } from '../../reporters/index.js';
import { count, shorten } from '../../text/wording.js';
import { attempting, nullIfNotFound } from '../api/errors.js';
import { writeOnce } from '../api/retry.js';
import type { LineFix } from '../line-fixes.js';
import type { Review } from '../read/conversation/index.js';
import type { Thread } from './thread.js';

const MOST_SUGGESTIONS = 20;
/** The next three limits keep a review comment within GitHub's size limit, even after escaping. */
const LINE_LENGTH = 5000;
const MESSAGE_LENGTH = 500;
const MOST_MESSAGES = 5;
/** A review's body lists its fingerprints, so that a deleted suggestion is not made again. */
const MARKER = /^<!-- tasklint suggestions ([\da-f ]+) -->/;

/** Posts the fixes that have not been suggested before. One review means one notification. */
export function publishSuggestions(thread: Thread, fixes: readonly LineFix[]): Promise<void> {
  return attempting('write the suggestions', 'pull-requests: write', async () => {
    // The cap comes before the check against earlier reviews, so that running again posts nothing.
    const fresh = notYetSuggested(mostImportant(fixes), thread.conversation.reviews);
    if (fresh.length === 0) return;
    const id = await postReview(thread, fresh);
    if (!thread.exclusive) await withdrawDuplicates(thread, id, fresh);
  });
}

function mostImportant(fixes: readonly LineFix[]): LineFix[] {
  const blocks = ({ findings }: LineFix): number => Number(findings.some((each) => each.blocking));
  return fixes
    .filter(({ text }) => text.length <= LINE_LENGTH)
    .sort((a, b) => blocks(b) - blocks(a))
    .slice(0, MOST_SUGGESTIONS);
}

/** Returns the review's id. */
function postReview(thread: Thread, fixes: readonly LineFix[]): Promise<number> {
  const { client, at } = thread.repository;
  const review = {
    ...at,
    pull_number: thread.number,
    commit_id: thread.conversation.state.head,
    event: 'COMMENT' as const,
    body: reviewBodyOf(fixes),
    comments: fixes.map((fix) => ({
      path: fix.path,
      line: fix.line,
      side: 'RIGHT',
      body: bodyOf(fix),
    })),
  };
  return writeOnce(
    async () => (await client.rest.pulls.createReview(review)).data.id,
    async () => {
      const { reviews } = await thread.refresh();
      return reviews.findLast(({ ours, body }) => ours && body === review.body)?.id;
    },
  );
}

/**
 * Another run may have posted the same suggestions a moment earlier. The run with the later review
 * withdraws them. A review cannot be deleted, so it deletes the comments and corrects the body.
 */
async function withdrawDuplicates(
  thread: Thread,
  id: number,
  posted: readonly LineFix[],
): Promise<void> {
  const { reviews } = await thread.refresh();
  const earlier = reviews.filter((review) => review.id < id);
  const kept = notYetSuggested(posted, earlier);
  if (kept.length === posted.length) return;

  const { client, at } = thread.repository;
  const review = { ...at, pull_number: thread.number, review_id: id };
  for (const comment of await client.paginate(client.rest.pulls.listCommentsForReview, review)) {
    if (kept.some((fix) => fix.path === comment.path && bodyOf(fix) === comment.body)) continue;
    await nullIfNotFound(client.rest.pulls.deleteReviewComment({ ...at, comment_id: comment.id }));
  }
  await client.rest.pulls.updateReview({ ...review, body: reviewBodyOf(kept) });
}

function reviewBodyOf(fixes: readonly LineFix[]): string {
  if (fixes.length === 0) return 'Another run made these suggestions first.';
  const keys = fixes.flatMap(keysOf).join(' ');
  return `<!-- tasklint suggestions ${keys} -->\ntasklint suggests ${count(fixes.length, 'fix', 'fixes')}.`;
}

function notYetSuggested(fixes: readonly LineFix[], reviews: readonly Review[]): LineFix[] {
  const suggested = new Set(
    reviews.filter(({ ours }) => ours).flatMap(({ body }) => MARKER.exec(body)?.[1]?.split(' ')),
  );
  return fixes.filter((fix) => !keysOf(fix).every((key) => suggested.has(key)));
}

function shownFindings({ findings }: LineFix): Finding[] {
  return findings.slice(0, MOST_MESSAGES);
}

function keysOf(fix: LineFix): string[] {
  return shownFindings(fix).map(({ fingerprint }) => fingerprint);
}

function bodyOf(fix: LineFix): string {
  const reasons = shownFindings(fix).map(
    ({ rule, message }) => `\`${rule}\`: ${markdownText(shorten(message, MESSAGE_LENGTH))}`,
  );
  return [...reasons, codeBlock('suggestion', fix.text)].join('\n\n');
}
