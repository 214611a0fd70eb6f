import type { Finding } from '../../model/index.js';
import { markdownText } from '../../reporters/index.js';
import { count, shorten } from '../../text/wording.js';
import { attempting } from '../api/errors.js';
import { writeOnce } from '../api/retry.js';
import type { LineFix } from '../line-fixes.js';
import type { Hunks } from '../read/comparison.js';
import { readConversation, type Conversation } from '../read/conversation.js';
import type { Thread } from './comment.js';

const MOST_SUGGESTIONS = 20;
/** With these, a comment stays below GitHub's limit however its text is escaped. */
const LINE_LENGTH = 5000;
const MESSAGE_LENGTH = 500;
const MOST_MESSAGES = 5;
/** The review's body lists what it suggests, so a suggestion that was deleted is not made again. */
const MARKER = /^<!-- tasklint suggestions ([\da-f ]+) -->/;

/**
 * GitHub refuses a whole review for one comment outside the diff. The cap comes before the look at
 * earlier reviews, so that running again posts nothing.
 */
export function suggestible(fixes: readonly LineFix[], hunks: Hunks): LineFix[] {
  const blocks = ({ findings }: LineFix): number => Number(findings.some((each) => each.blocking));
  return fixes
    .filter(({ path, line }) => hunks.get(path)?.some(([from, to]) => from <= line && line <= to))
    .filter(({ text }) => text.length <= LINE_LENGTH)
    .sort((a, b) => blocks(b) - blocks(a))
    .slice(0, MOST_SUGGESTIONS);
}

/** Posts those that are new as one review, which notifies once. */
export async function publishSuggestions(thread: Thread, fixes: readonly LineFix[]): Promise<void> {
  const { repository, number, conversation } = thread;
  const fresh = notYetSuggested(fixes, conversation);
  if (fresh.length === 0) return;

  const keys = fresh.flatMap(keysOf).join(' ');
  const review = {
    ...repository.at,
    pull_number: number,
    commit_id: conversation.head,
    event: 'COMMENT' as const,
    body: `<!-- tasklint suggestions ${keys} -->\ntasklint suggests ${count(fresh.length, 'fix', 'fixes')}.`,
    comments: fresh.map((fix) => ({
      path: fix.path,
      line: fix.line,
      side: 'RIGHT',
      body: bodyOf(fix),
    })),
  };
  await attempting('write the suggestions', 'pull-requests: write', () =>
    writeOnce<unknown>(
      () => repository.client.rest.pulls.createReview(review),
      async () => {
        const now = await readConversation(repository, number);
        return notYetSuggested(fresh, now).length === 0 ? now : undefined;
      },
    ),
  );
}

function notYetSuggested(fixes: readonly LineFix[], { reviews }: Conversation): LineFix[] {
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
  const longestRun = Math.max(2, ...(fix.text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return [...reasons, `${fence}suggestion\n${fix.text}\n${fence}`].join('\n\n');
}
