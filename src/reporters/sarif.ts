import { loadCatalogue, type CataloguedRule } from '../engine/index.js';
import { severityRank, unique, type Finding, type Location, type Outcome } from '../model/index.js';
import { count } from '../text/wording.js';
import { oneLine, printableJson } from './inert.js';
import { explainRule } from './rules.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000;

/** SARIF 2.1.0. Leaves out findings in files that the head no longer has. */
export async function renderSarif(outcome: Outcome): Promise<string> {
  const catalogue = await loadCatalogue();
  const findings = worstOf(inHead(outcome));
  const overflow = sarifOverflow(outcome);
  const notifications = overflow && [{ level: 'warning', message: { text: overflow } }];
  const ids = unique(findings.map(({ rule }) => rule));
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'tasklint', rules: ids.map((id) => describeRule(id, catalogue)) } },
        columnKind: 'utf16CodeUnits',
        invocations: [
          {
            executionSuccessful: !outcome.misconfigured,
            toolExecutionNotifications: notifications,
          },
        ],
        results: findings.map((finding) => ({
          ...describeResult(finding),
          ruleIndex: ids.indexOf(finding.rule),
          ...(outcome.compared && { baselineState: finding.new ? 'new' : 'unchanged' }),
        })),
      },
    ],
  });
}

/** A sentence that says how many findings the SARIF leaves out for their number, if any. */
export function sarifOverflow(outcome: Outcome): string | undefined {
  const surplus = inHead(outcome).length - MOST_RESULTS;
  if (surplus <= 0) return undefined;
  return `Code scanning takes at most ${MOST_RESULTS} results, so the SARIF has the worst of them and leaves out ${count(surplus, 'finding')}.`;
}

function inHead({ findings }: Outcome): Finding[] {
  return findings.filter(({ inBase }) => !inBase);
}

/** Prefers what blocks, then the more severe, then the new. Keeps the order. */
function worstOf(findings: readonly Finding[]): Finding[] {
  const worstFirst = findings.toSorted(
    (a, b) =>
      Number(b.blocking) - Number(a.blocking) ||
      severityRank(a) - severityRank(b) ||
      Number(b.new) - Number(a.new),
  );
  const kept = new Set(worstFirst.slice(0, MOST_RESULTS));
  return findings.filter((finding) => kept.has(finding));
}

function describeRule(id: string, catalogue: readonly CataloguedRule[]): object {
  const rule = catalogue.find((known) => known.id === id);
  if (!rule) return { id };
  return {
    id,
    shortDescription: { text: rule.description },
    fullDescription: { text: `${rule.description} ${rule.why}` },
    help: { text: rule.why, markdown: explainRule(rule) },
  };
}

function describeResult(finding: Finding): object {
  const { rule, severity, path, message, fingerprint, fix, accepted } = finding;
  const artifactLocation = { uri: path.split('/').map(encodeURIComponent).join('/') };
  const replacements = fix && [
    { deletedRegion: regionOf(fix.at), insertedContent: { text: fix.text } },
  ];
  return {
    ruleId: rule,
    level: LEVELS[severity],
    // In a SARIF message, brackets make a link and braces a placeholder.
    message: {
      text: oneLine(message)
        .replace(/[\\[\]]/g, '\\$&')
        .replace(/[{}]/g, '$&$&'),
    },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(finding) } }],
    // Code scanning tracks an alert by `primaryLocationLineHash` alone. Leaving that to `upload-sarif`
    // would close every stored alert and lose its dismissal. docs/action.md says how to avoid its warning.
    partialFingerprints: { 'tasklint/v1': fingerprint, primaryLocationLineHash: fingerprint },
    ...(accepted && {
      suppressions: [
        { kind: 'external', justification: `Accepted by ${accepted.by}: ${accepted.reason}` },
      ],
    }),
    ...(replacements && { fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }] }),
  };
}

function regionOf({ line, column, endLine, endColumn }: Location): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
