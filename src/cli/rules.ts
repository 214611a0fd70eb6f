import { loadCatalogue, ruleNamed } from '../engine/index.js';
import { explainRule, printableJson, renderRuleTable, toRuleEntry } from '../reporters/index.js';
import { PASSED, print, type CommonFlags } from './output.js';

export async function runRules(id: string | undefined, { reporter }: CommonFlags): Promise<number> {
  const catalogue = await loadCatalogue();
  const rules = id === undefined ? catalogue : [ruleNamed(id, catalogue)];
  if (reporter === 'json') print(printableJson({ version: 1, rules: rules.map(toRuleEntry) }));
  else if (reporter === 'text' && id === undefined) print(renderRuleTable(rules));
  else print(rules.map(explainRule).join('\n\n'));
  return PASSED;
}
