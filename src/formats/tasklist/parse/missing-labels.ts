import { type RuleId } from '../../../model/index.js';
import type { Location } from '../../../model/index.js';
import type { ListContext, MissingLabel } from '../board.js';
import { categoryOf } from '../settings/categories.js';
import {
  COMPLETED_SECTIONS,
  ERROR_HANDLING_LINES,
  keyOf,
  LABELS,
  TEST_SECTIONS,
  TYPESPEC_SECTIONS,
} from '../settings/labels.js';
import type { Category } from '../settings/presets.js';
import type { Block } from './outline.js';
import { readLikeTaskValidator, STANDS_FOR, type LabelIndex } from './label-index.js';
import { References } from './references.js';

interface Requirement {
  readonly rule: RuleId;
  readonly labels: readonly string[];
  /**
   * If the block uses an undefined reference whose name matches this, that reference is reported in
   * place of the missing labels.
   */
  readonly topic?: RegExp;
  /** A kind of reference that can replace the labels. */
  readonly standIn?: string;
  /** The label must be in the task's own text, not in a subtask's. */
  readonly ownText?: boolean;
  /**
   * Where TaskValidator also accepts the labels: at the start of any line, even in subtasks, code
   * and comments, or anywhere in a line.
   */
  readonly tolerated?: 'line-start' | 'mid-line';
}

export const ERROR_TOPIC = /error/i;

function requirementsOf(
  block: Block,
  isDone: boolean,
  { settings, outline }: ListContext,
): Requirement[] {
  const category = categoryOf(block.id.text, settings.categories);
  return [
    {
      rule: 'field-missing',
      labels: [LABELS.description, LABELS.status, LABELS.priority],
      ownText: true,
      tolerated: 'mid-line',
    },
    { rule: 'field-missing', labels: settings.extraFields, tolerated: 'mid-line' },
    {
      rule: 'tasklist/dependencies-missing',
      labels: [LABELS.dependencies],
      topic: /dep/i,
      standIn: STANDS_FOR.noDependencies,
      tolerated: 'line-start',
    },
    {
      rule: 'tasklist/kpi-section-missing',
      labels: [LABELS.kpis],
      topic: /kpi|quality/i,
      standIn: STANDS_FOR.kpis,
      tolerated: 'line-start',
    },
    {
      rule: 'tasklist/completed-sections-missing',
      labels: isDone ? COMPLETED_SECTIONS : [],
      topic: /complet/i,
      tolerated: 'mid-line',
    },
    {
      rule: 'tasklist/category-sections-missing',
      labels: sectionsFor(block, category, outline.references).filter(
        (label) => !settings.extraFields.includes(label),
      ),
      topic: /sections/i,
      tolerated: 'mid-line',
    },
    {
      rule: 'tasklist/otp-sections-missing',
      labels: category?.documented ?? [],
      topic: /sections/i,
    },
    { rule: 'tasklist/test-sections-missing', labels: TEST_SECTIONS, topic: /test/i },
    { rule: 'tasklist/typespec-sections-missing', labels: TYPESPEC_SECTIONS, topic: /spec/i },
  ];
}

/** Of a category's two sets of sections, the one that the block is closer to completing. */
function sectionsFor(
  block: Block,
  category: Category | undefined,
  references: References,
): readonly string[] {
  const { sections = [], alternative } = category ?? {};
  if (!alternative) return sections;
  const share = (labels: readonly string[]): number =>
    labels.filter((label) => references.find(block.whole, keyOf(label))).length / labels.length;
  return share(alternative) > share(sections) ? alternative : sections;
}

/** All that the block must have and does not. */
export function missingLabelsIn(
  block: Block,
  isDone: boolean,
  context: ListContext,
): MissingLabel[] {
  const { references } = context.outline;
  const readLoosely = looseReader(block, context);
  const missing = requirementsOf(block, isDone, context).flatMap((requirement) => {
    const { rule, labels, topic, standIn, ownText, tolerated } = requirement;
    if (topic && usesUndefined(block.whole, topic, references)) return [];
    return labels.flatMap((name): MissingLabel[] => {
      const keys = standIn ? [keyOf(name), standIn] : [keyOf(name)];
      const isValue = name === LABELS.status || name === LABELS.priority;
      const placeIn = (labelIndex: LabelIndex): Location | null =>
        isValue
          ? (labelIndex.marks.get(keyOf(name))?.at ?? null)
          : locateAny(labelIndex, keys, references);
      if (placeIn(ownText ? block.own : block.whole)) return [];
      return [{ rule, name, misplaced: tolerated ? placeIn(readLoosely(tolerated)) : null }];
    });
  });
  return [...missing, ...missingErrorHandling(block, references, readLoosely)];
}

function missingErrorHandling(
  block: Block,
  references: References,
  readLoosely: LooseReader,
): MissingLabel[] {
  const has = (labelIndex: LabelIndex, key: string): boolean => !!references.find(labelIndex, key);
  const linesAbsentFrom = (labelIndex: LabelIndex): string[] =>
    ERROR_HANDLING_LINES.filter((line) => !has(labelIndex, keyOf(line)));

  const { errorHandling, subtaskErrorHandling } = STANDS_FOR;
  if (has(block.whole, errorHandling) || has(block.own, subtaskErrorHandling)) return [];
  const absent = linesAbsentFrom(block.whole);
  if (absent.length === 0 || usesUndefined(block.own, ERROR_TOPIC, references)) return [];

  const label = keyOf(LABELS.errorHandling);
  const everything = readLoosely('line-start');
  const standIns = [errorHandling, subtaskErrorHandling];
  const isWhole = linesAbsentFrom(everything).length === 0;
  const misplaced = locateAny(everything, isWhole ? [label] : standIns, references);
  const isBegun = has(block.own, label) || has(block.whole, keyOf('Core Principles'));
  return isBegun && !misplaced
    ? absent.map((name) => ({ rule: 'tasklist/error-handling-incomplete', name, misplaced }))
    : [{ rule: 'tasklist/error-handling-missing', name: LABELS.errorHandling, misplaced }];
}

export function usesUndefined(
  labelIndex: LabelIndex,
  topic: RegExp,
  references: References,
): boolean {
  return labelIndex.uses.some(({ text }) => !references.isDefined(text) && topic.test(text));
}

/** The place of the first of these marks that is present, or of the reference that provides it. */
export function locateAny(
  labelIndex: LabelIndex,
  keys: readonly string[],
  references: References,
): Location | null {
  for (const key of keys) {
    const found = references.find(labelIndex, key);
    if (found) return (found.use ?? found.mark).at;
  }
  return null;
}

type LooseReader = (tolerated: NonNullable<Requirement['tolerated']>) => LabelIndex;

/**
 * Reads a block again in TaskValidator's looser way. Most blocks lack no label, so this is done on
 * demand.
 */
function looseReader(block: Block, { source }: ListContext): LooseReader {
  const read: Partial<Record<Parameters<LooseReader>[0], LabelIndex>> = {};
  return (tolerated) =>
    (read[tolerated] ??= readLikeTaskValidator(source, block.lines, tolerated === 'mid-line'));
}
