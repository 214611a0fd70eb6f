import type { Finding, Format, Numbered } from '../../model/index.js';
import { addedNumbers, numberClashes, numberCollision } from '../../rules/number-collision.js';
import type { NumberClash, Numbering } from '../../rules/number-collision.js';
import { parallelChange } from '../../rules/parallel-change.js';
import { locateLine } from '../../text/locate.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { FORMATS } from '../config/catalogue.js';
import { ignoredBy } from '../config/config.js';
import { generalLevel } from '../config/levels.js';
import { findSuppressions } from '../findings/suppressions/find.js';
import { Silencer } from '../findings/suppressions/silencer.js';
import { judge } from '../findings/verdict.js';
import type { ComparedChange } from '../compare.js';
import { isRuleSelected } from '../options.js';

/** A feature or phase that the change adds, with the format that it belongs to. */
export interface AddedNumber {
  readonly numbered: Numbered;
  readonly format: Format;
}

export interface OwnNumbering extends Omit<Numbering, 'others'> {
  readonly added: readonly AddedNumber[];
}

/** The features that these paths stand for, and the phases of these boards. */
export function numberedIn(
  paths: readonly string[],
  boards: readonly (OpenBoard | null | undefined)[] = [],
): Numbered[] {
  return [
    ...paths.flatMap((path) => formatNumbering(path)?.numberedAt?.(path) ?? []),
    ...boards.flatMap((open) => open?.board.numbered ?? []),
  ];
}

function formatNumbering(path: string): Format | undefined {
  return FORMATS.find((format) => format.numberedAt?.(path));
}

/** The numbers in use before and after the change, and on the base branch. It reads no file. */
export async function readNumbering(
  boards: readonly BoardPair[],
  { base, head, tip, merge, candidates, config }: ComparedChange,
): Promise<OwnNumbering> {
  const ignored = ignoredBy(config);
  const changed = new Set(candidates.filter((path) => !ignored(path)));
  const folders = numberedIn([...changed].filter((path) => !base.has(path))).map(
    ({ sequence }) => sequence,
  );
  if (folders.length > 0) await head.listing.openBelow(folders);
  const numbered = (
    paths: readonly string[],
    side: (board: BoardPair) => OpenBoard | null | undefined,
  ): Numbered[] => numberedIn(folders.length > 0 ? paths : [], boards.map(side));

  const before = numbered(base.paths, (board) => board.base);
  const after = numbered(head.paths, (board) => board.head);
  const added = addedNumbers(before, after).flatMap((each) => {
    const board = boards.find(({ head }) => head?.board.numbered?.includes(each));
    const format = board?.format ?? formatNumbering(each.path);
    return format && changed.has(each.path) ? { numbered: each, format } : [];
  });
  const atTip = tip ? numbered(tip.paths, (board) => merge?.boards.get(board)?.landing.base) : [];
  return { base: before, head: after, tip: atTip, added };
}

/** A feature has no board until it has a list, so these findings are graded here and not with a board's. */
export async function numberFindings(
  numbering: OwnNumbering,
  others: Numbering['others'],
  context: ComparedChange,
): Promise<{ findings: Finding[]; clashes: NumberClash[] }> {
  if (numbering.added.length === 0) return { findings: [], clashes: [] };
  const { head, config, options } = context;
  const clashes = numberClashes({ ...numbering, others });
  const findings: Finding[] = [];
  for (const { added, others: rivals, message } of clashes) {
    const rule = rivals.length > 0 ? parallelChange : numberCollision;
    const format = numbering.added.find(({ numbered }) => numbered === added)?.format;
    if (!format || !isRuleSelected(rule, options)) continue;
    const { path, task, name } = added;
    const severity = generalLevel(rule, await format.load.rules(), config.settingsAt(path));
    const file = await head.file(path);
    if (!file || severity === 'off') continue;
    const at = task?.id?.at ?? locateLine(file, 1);
    if (
      new Silencer(findSuppressions(file, format, head.cache.memo)).silencing(rule, at).length > 0
    )
      continue;
    const failOn = options.failOn ?? config.failOn;
    findings.push(judge({ rule, severity, task, at, value: name, message }, { failOn, file }));
  }
  return { findings, clashes };
}
