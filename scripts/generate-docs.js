// Writes docs/rules/ from the rules' own data, and the configuration's JSON Schema.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { register } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './support/root.js';

register('./support/typescript-hooks.js', import.meta.url);
const { FORMATS, loadCatalogue } = await import('../src/engine/index.ts');
const { configSchema, toJsonSchema } = await import('../src/engine/config/schema.ts');
const { groupBy, TAGS } = await import('../src/model/index.ts');
const { explainRule, ruleGroup, rulePage, usualLevel } = await import('../src/reporters/rules.ts');

const RULES = await loadCatalogue();
const TITLES = {
  shared: 'Rules that formats share',
  policy: 'Rules on what a change may do',
  ...Object.fromEntries(FORMATS.map(({ name, title }) => [name, `${title} rules`])),
};

function write(name, blocks) {
  const text = ['<!-- Generated from the source by "npm run docs". -->', ...blocks].join('\n\n');
  writeFileSync(join(ROOT, 'docs/rules', name), `${text}\n`);
}

function indexOf(rules) {
  const row = (rule) => {
    const link = `[\`${rule.id}\`](${rulePage(rule.id).replace('docs/rules/', '')})`;
    return `| ${link} | ${usualLevel(rule)} | ${rule.tags.join(', ')} | ${rule.description.replaceAll('|', '\\|')} |`;
  };
  return [
    '| Rule | Default | Tags | Reported when |',
    '| --- | --- | --- | --- |',
    ...rules.map(row),
  ].join('\n');
}

rmSync(join(ROOT, 'docs/rules'), { recursive: true, force: true });
mkdirSync(join(ROOT, 'docs/rules'), { recursive: true });
const groups = [...groupBy(RULES, ({ id }) => ruleGroup(id))];
for (const [group, rules] of groups) {
  write(`${group}.md`, [`# ${TITLES[group]}`, ...rules.map(explainRule)]);
}
write('README.md', [
  '# Rules',
  'The [configuration](../configuration.md) can give any rule another severity. `tasklint rules ID` explains one in the terminal.',
  '## Tags',
  [
    '| Tag | Rules about |',
    '| --- | --- |',
    ...Object.entries(TAGS).map(([tag, text]) => `| \`${tag}\` | ${text} |`),
  ].join('\n'),
  ...groups.flatMap(([group, rules]) => [`## ${TITLES[group]}`, indexOf(rules)]),
]);

const schema = { title: 'tasklint configuration', ...toJsonSchema(await configSchema(RULES)) };
// The list of rules is most of the schema, so it is given once.
schema.properties.overrides.items.properties.rules = { $ref: '#/properties/rules' };
writeFileSync(join(ROOT, 'docs/tasklint.schema.json'), `${JSON.stringify(schema, null, 2)}\n`);
