import { groupBy, type Finding, type Outcome } from '../../model/index.js';
import { count, shortenAtWord } from '../../text/wording.js';
import { codeSpan, markdownProse, markdownText } from '../inert.js';
import { openBullets, type Layout } from './blocks.js';
import { showPlace } from './findings.js';

const LONGEST_TEXT = 600;

/** Who accepted what, and why. */
export function showAccepted({ findings }: Outcome, layout: Layout): string[] {
  const byAcceptance = groupBy(
    findings.filter(({ accepted }) => accepted),
    ({ rule, accepted }) => JSON.stringify([rule, accepted]),
  );
  const describe = (finding: Finding): string =>
    `${showPlace(finding, finding.inBase, layout)} ${markdownProse(shortenAtWord(finding.message, LONGEST_TEXT))}`;
  return [...byAcceptance.values()].flatMap((own) => {
    const [first] = own;
    if (!first?.accepted) return [];
    const { by, reason } = first.accepted;
    const what = `${count(own.length, 'finding')} of ${codeSpan(first.rule)}`;
    return [
      `**Accepted** by ${codeSpan(by)}, ${what}: ${markdownText(shortenAtWord(reason, LONGEST_TEXT))}`,
      ...openBullets(own, describe, layout),
    ];
  });
}
