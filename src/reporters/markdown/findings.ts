import { SEVERITIES, groupBy } from '../../model/index.js';
import type { Finding, Location, Outcome } from '../../model/index.js';
import { count, listOf, shorten } from '../../text/wording.js';
import { tallies } from '../headline.js';
import { codeSpan, markdownText } from '../inert.js';
import { fold, link, openTable, table, type Layout, type Table } from './blocks.js';

const LONGEST_MESSAGE = 600;
const LONGEST_PATH = 48;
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

function tableOf(findings: readonly Finding[], layout: Layout): Table<Finding> {
  const rank = (finding: Finding): number =>
    SEVERITIES.indexOf(finding.severity) * 2 + Number(!finding.new);
  const isMixed = new Set(findings.map(rank)).size > 1;
  const label = (finding: Finding): string =>
    isMixed
      ? ` <sub>${finding.new || !finding.blocking ? '' : 'older '}${finding.severity}</sub>`
      : '';
  return {
    header: ['Rule', 'Where', 'Problem'],
    items: findings.toSorted((a, b) => rank(a) - rank(b)),
    cells: (finding) => [
      link(codeSpan(finding.rule), layout.ruleLink?.(finding.rule)) + label(finding),
      showPlace(finding, finding.inBase, layout),
      markdownText(shorten(finding.message, LONGEST_MESSAGE)),
    ],
  };
}
