// A change holds deltas: for each capability, the requirements that it adds, modifies, removes or
// renames. A modified one is restated whole, so only the specification shows what differs.
import { groupBy, unique } from '../../model/index.js';
import type {
  BoardPlan,
  FileTree,
  FormatSpecifications,
  Memo,
  Requirement,
  TextFile,
} from '../../model/index.js';
import { readSections, type Section } from '../../readers/sections.js';
import { locateLine, textBetween } from '../../text/locate.js';
import { collapseSpaces } from '../../text/wording.js';
import { changeFolderOf, homeOf, isDelta } from './recognise/layout.js';

const REQUIREMENT = /^Requirement[:：]\s*(.+)/i;
const SCENARIO = /^Scenario[:：]\s*/i;
const OPERATION = /^(ADDED|MODIFIED|REMOVED|RENAMED) Requirements/i;
/** Removed and renamed requirements may be listed as items that quote the heading. */
const LISTED = /^\s*[-*]?\s*(FROM:|TO:)?\s*`?#{3} Requirement:\s*([^`]+)/;

interface Delta {
  /** The requirements that it adds or restates. */
  readonly stated: readonly Requirement[];
  /** The keys of those that it removes. */
  readonly removed: readonly Pick<Requirement, 'key' | 'at'>[];
  readonly renamed: readonly { readonly from: string; readonly to: Requirement }[];
}

/**
 * The requirements that a change's deltas touch, as they would stand if it were archived before and
 * after this revision of it. Both start from the base's specification, so that archiving the change,
 * which leaves its deltas as they are, changes nothing.
 */
export const readSpecifications: FormatSpecifications['readSpecifications'] = async (
  boards,
  { baseTree, headTree, changed },
) => {
  const deltas = groupBy(changed, (path) =>
    isDelta(path) ? (changeFolderOf(path) ?? null) : null,
  );
  const changes = boards.map(({ base, head }) => {
    // A change without a list is no board, so its deltas may be older than its board.
    const [oldFolder, newFolder] = [base ? folderOfChange(base) : head.key, folderOfChange(head)];
    const names = [oldFolder, newFolder].flatMap((folder) =>
      (deltas.get(folder) ?? []).map((path) => path.slice(folder.length)),
    );
    // A schema may give a change several lists, and the first of them takes its deltas.
    deltas.delete(oldFolder);
    deltas.delete(newFolder);
    const home = homeOf(newFolder) ?? '';
    return unique(names).map((name) => ({
      name,
      specification: home + name,
      before: oldFolder + name,
      after: newFolder + name,
    }));
  });
  // One batch for each revision costs fewer requests than one for each change.
  const all = changes.flat();
  const [olds, news] = await Promise.all([
    readByPath(
      baseTree,
      all.flatMap(({ specification, before }) => [specification, before]),
    ),
    readByPath(
      headTree,
      all.map(({ after }) => after),
    ),
  ]);

  return changes.map((own) => {
    const edited = own.filter(
      ({ before, after }) => olds.get(before)?.text !== news.get(after)?.text,
    );
    const applied = (side: 'before' | 'after'): Requirement[] =>
      edited.flatMap((paths) => {
        const [current, delta] = [
          olds.get(paths.specification),
          (side === 'before' ? olds : news).get(paths[side]),
        ].map((file) => file && readDelta(file, paths.name, headTree.memo));
        return delta ? apply(delta, current?.stated ?? []) : (current?.stated ?? []);
      });
    return { before: applied('before'), after: applied('after') };
  });
};

function folderOfChange({ paths }: BoardPlan): string {
  return changeFolderOf(paths[0] ?? '') ?? '';
}

async function readByPath(tree: FileTree, paths: string[]): Promise<Map<string, TextFile>> {
  return new Map((await tree.read(unique(paths))).map((file) => [file.path, file]));
}

/** Follows the order in which `openspec archive` works: rename, remove, then modify and add. */
function apply(
  { stated, removed, renamed }: Delta,
  current: readonly Requirement[],
): Requirement[] {
  const byKey = new Map(current.map((each) => [each.key, each]));
  for (const { from, to } of renamed) {
    const former = byKey.get(from);
    if (former && byKey.delete(from)) byKey.set(to.key, { ...former, ...to, text: former.text });
  }
  for (const { key } of removed) byKey.delete(key);
  for (const each of stated) byKey.set(each.key, each);
  return [...byKey.values()];
}

/** Reads a delta, or a specification, whose requirements are all simply stated. */
function readDelta(file: TextFile, capability: string, memo: Memo): Delta {
  const sections = file.unreadable ? [] : readSections(file, memo);
  const inside = groupBy(sections, ({ parent }) => parent);
  const named = (id: string, line: number): Requirement => {
    const key = `${capability}:${collapseSpaces(id).toLowerCase()}`;
    return { key, id: id.trim(), isNamed: true, text: '', at: locateLine(file, line) };
  };
  const bodyOf = ({ line }: Section, endLine: number): string =>
    collapseSpaces(textBetween(file, line + 1, endLine).replace(/^\s*(?:[-*+] |-{3,}\s*$)/gm, ''));

  const delta = { stated: [] as Requirement[], removed: [] as Requirement[] };
  const renamed: Delta['renamed'][number][] = [];
  for (const section of sections) {
    const operation = operationOf(section);
    if (operation === 'REMOVED' || operation === 'RENAMED') {
      let from = '';
      for (let line = section.line; line <= section.endLine; line++) {
        const [, label, id] = LISTED.exec(file.lines[line - 1] ?? '') ?? [];
        if (id === undefined) continue;
        if (label === 'TO:') renamed.push({ from, to: named(id, line) });
        else if (label === 'FROM:') from = named(id, line).key;
        else if (operation === 'REMOVED') delta.removed.push(named(id, line));
      }
    }
    const id = REQUIREMENT.exec(section.heading.content.text)?.[1];
    if (id === undefined || ['REMOVED', 'RENAMED'].includes(operationOf(section.parent) ?? ''))
      continue;
    const scenarios = (inside.get(section) ?? []).filter(({ heading }) =>
      SCENARIO.test(heading.content.text),
    );
    delta.stated.push({
      ...named(id, section.line),
      text: bodyOf(section, (scenarios[0]?.line ?? section.endLine + 1) - 1),
      scenarios: scenarios.map((scenario) => ({
        name: scenario.heading.content.text.replace(SCENARIO, ''),
        text: bodyOf(scenario, scenario.endLine),
      })),
    });
  }
  return { ...delta, renamed };
}

function operationOf(section: Section | null): string | undefined {
  return OPERATION.exec(section?.heading.content.text ?? '')?.[1]?.toUpperCase();
}
