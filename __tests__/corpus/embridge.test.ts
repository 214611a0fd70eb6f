import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { customKeys, selectedMode } from '../../src/formats/embridge/parse/document-metadata.js';
import { readDocument } from '../../src/formats/embridge/parse/document.js';
import { listIds, readRegistry } from '../../src/formats/embridge/parse/registry.js';
import { readTextFile } from '../../src/text/text-file.js';
import { describeCorpus } from '../support/corpus.js';
import { checkFiles } from '../support/engine.js';

/** The rules that stand for the reference parser's diagnostics. */
const REFERENCE_RULES =
  /^id-duplicate$|\/(invalid-marker|unquoted-comma|stray-metadata|free-text|section-text|orphan-comment|repeated-field|non-canonical-indent)$/;

/** What we report and the reference parser does not. */
function addedFindings(file) {
  if (file.includes('v0.0.')) return ['embridge/legacy-version'];
  // Three of its lists are called Review.
  return file.includes('reconciliation') ? Array(2).fill('embridge/duplicate-list-title') : [];
}

const orNull = (list) => (list.length > 0 ? list : null);
const fieldsOf = ({ fields }) =>
  Object.fromEntries([...fields].map(([key, { value }]) => [key, value.text]));

function markerOf({ marker }) {
  if (marker === '') return { type: 'none' };
  return marker === '- ' ? { type: 'bullet' } : { type: 'ordered', number: parseInt(marker) };
}

function itemsUnder(parent, list) {
  return list.items
    .filter((item) => item.parent === parent)
    .map((item) => ({
      title: item.title,
      completed: item.checkbox?.checked ?? null,
      marker: markerOf(item),
      fields: fieldsOf(item),
      description: item.description,
      comments: item.comments.map((comment) => ({ ...comment, line: undefined })),
      subitems: itemsUnder(item, list),
    }));
}

function metadataOf(metadata) {
  const { title, sync, uuid, format, lists, syntax } = metadata.entries;
  const mode = syntax && selectedMode(syntax.text);
  return {
    title: title?.text ?? null,
    sync: sync?.text ?? null,
    uuid: uuid?.text ?? null,
    lists: orNull(readRegistry(lists).map((entry) => ({ title: entry.title, id: entry.text }))),
    fields: orNull(customKeys(metadata)),
    syntax: mode ? { mode } : null,
    format: format?.text ?? null,
  };
}

/** Our tree in the shape of the conformance suite's. */
function conformanceTree({ metadata, lists }) {
  // The reference applies a draft's registry too, although it comes out as nonsense.
  const registry = readRegistry(metadata?.entries.lists);
  const ids = listIds(lists, registry);
  return {
    documentMetadata: metadata && metadataOf(metadata),
    lists: lists.map((list) => ({
      title: list.title,
      preamble: orNull(list.preamble),
      items: itemsUnder(null, list),
      id: registry.length > 0 ? ids.get(list)?.text : undefined,
      fields: list.fields.size > 0 ? fieldsOf(list) : undefined,
      description: list.description ?? undefined,
    })),
  };
}

describeCorpus('embridge', (folder) => {
  const read = (name) => readFileSync(join(folder, name));
  const { cases } = JSON.parse(read('expected.json'));
  const check = (file, settings) => checkFiles({ 'plan.md': read(file), ...settings });
  const configured = { '.github/tasklint.yml': 'files: [{ glob: plan.md, format: embridge }]' };

  describe.each(cases)('$file', ({ file, tree, tasks, diagnostics }) => {
    test('gives the reference tree', () => {
      const { documentMetadata, lists } = JSON.parse(read(tree));
      const document = readDocument(readTextFile(file, read(file)));
      expect(conformanceTree(document)).toEqual({ documentMetadata, lists });
      expect(document.items).toHaveLength(tasks);
    });

    test('gives the reference diagnostics, and only the known findings besides', async () => {
      const { findings } = await check(file, configured);
      const shared = findings.filter(({ rule }) => REFERENCE_RULES.test(rule));
      expect(shared.map(({ line }) => line)).toEqual(diagnostics.map(({ line }) => line));
      expect(findings.filter((each) => !shared.includes(each)).map(({ rule }) => rule)).toEqual(
        addedFindings(file),
      );
    });
  });

  test('recognises every declared file, and 15 of the 30 others', async () => {
    const counts = { declared: 0, likely: 0, other: 0 };
    for (const { file } of cases) {
      const isClaimed = (await check(file)).files[0]?.format === 'embridge';
      const { declared } = readDocument(readTextFile(file, read(file)));
      if (declared) expect([file, isClaimed]).toEqual([file, true]);
      counts[declared ? 'declared' : isClaimed ? 'likely' : 'other']++;
    }
    expect(counts).toEqual({ declared: 26, likely: 15, other: 15 });
  });
});
