import { SEVERITIES, chunks, groupBy } from '../../model/index.js';
import type { Finding, Location, Outcome } from '../../model/index.js';
import { count, listOf, shorten } from '../../text/wording.js';
import { tallies } from '../headline.js';
import { codeSpan, markdownText } from '../inert.js';
import { fold, link, openTable, table, type Layout, type Table } from './blocks.js';

const LONGEST_MESSAGE = 600;
const LONGEST_PATH = 48;
const LINES_A_ROW = 5;
/** With more findings than this, a count for each rule comes first. */
const MANY = 12;
/** Up to this many warnings are shown unfolded, when nothing blocks. */
const FEW = 5;

/** What fails the check. If nothing does, a few new errors or warnings take its place. */
export function leadingFindings({ findings }: Outcome): Finding[] {
  const blocking = findings.filter((finding) => finding.blocking);
  if (blocking.length > 0) return blocking;
  const serious = findings.filter((finding) => finding.new && finding.severity !== 'notice');
  return serious.length <= FEW ? serious : [];
}

export function showFindings(findings: readonly Finding[], layout: Layout): string[] {
  if (findings.length === 0) return [];
  const byRule = [...groupBy(findings, ({ rule }) => rule)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const counts = byRule.map(([rule, own]) => `${codeSpan(rule)} × ${own.length}`).join(' · ');
  return [
    ...(findings.length > MANY ? [counts] : []),
    ...openTable(tableOf(findings, layout), layout),
  ];
}

/** The findings that do not lead: the new ones, then the old. */
export function foldFindings(findings: readonly Finding[], layout: Layout): string[] {
  const byAge = groupBy(findings, (finding) => finding.new);
  const section = (own: Finding[] | undefined, name: (own: Finding[]) => string): string[] =>
    own ? fold(`${name(own)}, not blocking`, table(tableOf(own, layout), layout)) : [];
  return [
    ...section(byAge.get(true), (own) => listOf(tallies(own), 'and')),
    ...section(byAge.get(false), (own) => count(own.length, 'older problem')),
  ];
}

export function showPlace(at: Location, inBase: boolean, layout: Layout): string {
  const path = at.path.length > LONGEST_PATH ? `…${at.path.slice(1 - LONGEST_PATH)}` : at.path;
  return link(markdownText(`${path}:${at.line}`), layout.link?.(at, inBase));
}

/** Findings of one file that read alike, such as a status in a table and in its block, share a row. */
function tableOf(findings: readonly Finding[], layout: Layout): Table<readonly Finding[]> {
  const rank = (finding: Finding): number =>
    SEVERITIES.indexOf(finding.severity) * 2 + Number(!finding.new);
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
            markdownText(shorten(first.message, LONGEST_MESSAGE)),
          ]
        : [],
  };
}
