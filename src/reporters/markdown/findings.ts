import { chunks, groupBy, isConcern, severityRank, unique } from '../../model/index.js';
import type { Finding, Location, Outcome } from '../../model/index.js';
import { count, listOf, shortenAtWord } from '../../text/wording.js';
import { shortenPath } from '../excerpts.js';
import { codeSpan, markdownProse, markdownText } from '../inert.js';
import { tallies } from '../verdict.js';
import { fold, link, openTable, table, willFold, type Layout, type Table } from './blocks.js';

const LONGEST_MESSAGE = 600;
const LINES_A_ROW = 5;
/** With more findings than this, a count for each rule comes first. */
const MANY = 12;
/** Up to this many new warnings are shown unfolded. */
const FEW = 5;

type FindingTable = Table<readonly Finding[]>;

/** The findings by how prominent they are, without those that are accepted or are rows under "Look at". */
export interface SortedFindings {
  readonly blocking: readonly Finding[];
  /** New warnings, and new errors that `fail-on` lets pass. */
  readonly warnings: readonly Finding[];
  readonly notices: readonly Finding[];
  readonly old: readonly Finding[];
}

export function sortFindings({ findings }: Outcome): SortedFindings {
  const standing = findings.filter((finding) => !finding.accepted && !isConcern(finding));
  const sorted = groupBy(standing, (finding): keyof SortedFindings => {
    if (finding.blocking) return 'blocking';
    if (!finding.new) return 'old';
    return finding.severity === 'notice' ? 'notices' : 'warnings';
  });
  return { blocking: [], warnings: [], notices: [], old: [], ...Object.fromEntries(sorted) };
}

/** What fails the check, and then the new warnings. Many of those are counted by rule, and folded. */
export function showFindings({ blocking, warnings }: SortedFindings, layout: Layout): string[] {
  const errors = tableOf(blocking, layout);
  const failures = [
    ...(blocking.length > MANY ? [countByRule(blocking)] : []),
    ...openTable(eachRuleFirst(errors, layout), layout),
    ...showHowToAccept(blocking),
  ];
  if (warnings.length === 0) return failures;
  const label = `**${listOf(tallies(warnings, 'new '), 'and')}**, not blocking`;
  const rows = table(tableOf(warnings, layout), layout);
  if (warnings.length <= Math.min(FEW, layout.openRows) && !willFold(errors.items, layout))
    return [...failures, ...(blocking.length > 0 ? [label] : []), ...rows];
  return [...failures, `${label}: ${countByRule(warnings)}`, ...fold('Show each', rows)];
}

/** The lines that would accept the blocking policy findings. */
function showHowToAccept(findings: readonly Finding[]): string[] {
  const rules = unique(findings.filter(({ acceptable }) => acceptable).map(({ rule }) => rule));
  if (rules.length === 0) return [];
  return [
    `If this is intended, a person with write access can submit a review with ${rules.length > 1 ? 'these lines' : 'this line'} and their reason. If that starts no check, re-run this one.`,
    ['```', ...rules.map((rule) => `/tasklint accept ${rule} REASON`), '```'].join('\n'),
  ];
}

/**
 * If some rows will be folded away, moves the first row of each rule to the top, so that every rule
 * stays visible.
 */
function eachRuleFirst(content: FindingTable, layout: Layout): FindingTable {
  if (!willFold(content.items, layout)) return content;
  const byRule = groupBy(content.items, ([first]) => first?.rule ?? null);
  const firsts = [...byRule.values()].flatMap((rows) => rows.slice(0, 1));
  return { ...content, items: unique([...firsts, ...content.items]) };
}

function countByRule(findings: readonly Finding[]): string {
  return [...groupBy(findings, ({ rule }) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, own]) => `${codeSpan(rule)} × ${own.length}`)
    .join(' · ');
}

export function foldFindings({ notices, old }: SortedFindings, layout: Layout): string[] {
  const section = (own: readonly Finding[], noun: string): string[] =>
    own.length > 0
      ? fold(`${count(own.length, noun)}, not blocking`, table(tableOf(own, layout), layout))
      : [];
  return [...section(notices, 'notice'), ...section(old, 'older problem')];
}

export function showPlace(at: Location, inBase: boolean, layout: Layout): string {
  return link(markdownText(`${shortenPath(at.path)}:${at.line}`), layout.link?.(at, inBase));
}

/** Findings of one file that read alike, such as a status in a table and in its block, share a row. */
function tableOf(findings: readonly Finding[], layout: Layout): FindingTable {
  const rank = (finding: Finding): number => severityRank(finding) * 2 + Number(!finding.new);
  const isMixed = new Set(findings.map(rank)).size > 1;
  const label = (finding: Finding): string =>
    isMixed
      ? ` <sub>${finding.new || !finding.blocking ? '' : 'older '}${finding.severity}</sub>`
      : '';
  const alike = groupBy(
    findings.toSorted((a, b) => rank(a) - rank(b)),
    (finding) => [rank(finding), finding.rule, finding.path, finding.message].join('\0'),
  );
  const line = (at: Finding): string => link(String(at.line), layout.link?.(at, at.inBase));
  return {
    header: ['Rule', 'Where', 'Problem'],
    items: [...alike.values()].flatMap((own) => chunks(own, LINES_A_ROW)),
    weight: (row) => row.length,
    cells: ([first, ...others]) =>
      first
        ? [
            link(codeSpan(first.rule), layout.ruleLink?.(first.rule)) + label(first),
            [showPlace(first, first.inBase, layout), ...others.map(line)].join(', '),
            markdownProse(shortenAtWord(first.message, LONGEST_MESSAGE)),
          ]
        : [],
  };
}
