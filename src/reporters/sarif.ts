import { loadCatalogue, type CataloguedRule } from '../engine/index.js';
import { unique, type Finding, type Location, type Outcome } from '../model/index.js';
import { oneLine, printableJson } from './inert.js';
import { explainRule } from './rules.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;

/** SARIF 2.1.0. Leaves out findings in files that the head no longer has. */
export async function renderSarif(outcome: Outcome): Promise<string> {
  const catalogue = await loadCatalogue();
  const findings = outcome.findings.filter(({ inBase }) => !inBase);
  const ids = unique(findings.map(({ rule }) => rule));
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'tasklint', rules: ids.map((id) => describeRule(id, catalogue)) } },
        columnKind: 'utf16CodeUnits',
        invocations: [{ executionSuccessful: !outcome.misconfigured }],
        results: findings.map((finding) => ({
          ...describeResult(finding),
          ruleIndex: ids.indexOf(finding.rule),
          ...(outcome.compared && { baselineState: finding.new ? 'new' : 'unchanged' }),
        })),
      },
    ],
  });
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
  const { rule, severity, path, message, fingerprint, fix } = finding;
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
    // Code scanning tracks an alert by `primaryLocationLineHash` alone.
    partialFingerprints: { 'tasklint/v1': fingerprint, primaryLocationLineHash: fingerprint },
    ...(replacements && { fixes: [{ artifactChanges: [{ artifactLocation, replacements }] }] }),
  };
}

function regionOf({ line, column, endLine, endColumn }: Location): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}
