import type { Location } from '../../model/index.js';
import type { Gap, Reading } from './board.js';
import { COMPLETED_SECTIONS, ERROR_HANDLING_LINES, LABELS } from './sections.js';
import { TEST_SECTIONS, TYPESPEC_SECTIONS } from './sections.js';
import { categoryOf } from './settings/categories.js';
import type { Block } from './syntax/outline.js';
import { keyOf, readCarelessly, STANDS_FOR, type Passage } from './syntax/passage.js';
import type { References } from './syntax/references.js';

interface Demand {
  readonly rule: string;
  readonly labels: readonly string[];
  /** An undefined reference with such a name was meant to hold them, and is the one finding. */
  readonly topic?: RegExp;
  /** A kind of reference that will do instead. */
  readonly standIn?: string;
  /** A subtask's label will not do. */
  readonly ownText?: boolean;
  /** Where else TaskValidator would find them: in subtasks, code and comments, or mid-line too. */
  readonly tolerated?: 'line-start' | 'mid-line';
}

export const ERROR_TOPIC = /error/i;

function demandsOn(block: Block, isDone: boolean, { settings }: Reading): Demand[] {
  const category = categoryOf(block.id.text, settings.categories);
  const demands: Demand[] = [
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
      labels: category?.sections.filter((label) => !settings.extraFields.includes(label)) ?? [],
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
  return demands;
}

/** All that the block must have and does not. */
export function gapsIn(block: Block, isDone: boolean, reading: Reading): Gap[] {
  const { references } = reading.outline;
  const careless = carelessReader(block, reading);
  const gaps = demandsOn(block, isDone, reading).flatMap((demand) => {
    const { rule, labels, topic, standIn, ownText, tolerated } = demand;
    if (topic && usesUndefined(block.whole, topic, references)) return [];
    return labels.flatMap((name): Gap[] => {
      const keys = standIn ? [keyOf(name), standIn] : [keyOf(name)];
      const isValue = name === LABELS.status || name === LABELS.priority;
      const placeIn = (passage: Passage): Location | null =>
        isValue
          ? (passage.marks.get(keyOf(name))?.at ?? null)
          : locateAny(passage, keys, references);
      if (placeIn(ownText ? block.own : block.whole)) return [];
      return [{ rule, name, misplaced: tolerated ? placeIn(careless(tolerated)) : null }];
    });
  });
  return [...gaps, ...errorHandlingGaps(block, references, careless)];
}

function errorHandlingGaps(block: Block, references: References, careless: CarelessReader): Gap[] {
  const has = (passage: Passage, key: string): boolean => !!references.find(passage, key);
  const linesAbsentFrom = (passage: Passage): string[] =>
    ERROR_HANDLING_LINES.filter((line) => !has(passage, keyOf(line)));

  const { errorHandling, subtaskErrorHandling } = STANDS_FOR;
  if (has(block.whole, errorHandling) || has(block.own, subtaskErrorHandling)) return [];
  const absent = linesAbsentFrom(block.whole);
  if (absent.length === 0 || usesUndefined(block.own, ERROR_TOPIC, references)) return [];

  const label = keyOf(LABELS.errorHandling);
  const everything = careless('line-start');
  const standIns = [errorHandling, subtaskErrorHandling];
  const isWhole = linesAbsentFrom(everything).length === 0;
  const misplaced = locateAny(everything, isWhole ? [label] : standIns, references);
  const isBegun = has(block.own, label) || has(block.whole, keyOf('Core Principles'));
  return isBegun && !misplaced
    ? absent.map((name) => ({ rule: 'tasklist/error-handling-incomplete', name, misplaced }))
    : [{ rule: 'tasklist/error-handling-missing', name: LABELS.errorHandling, misplaced }];
}

export function usesUndefined(passage: Passage, topic: RegExp, references: References): boolean {
  return passage.uses.some(({ text }) => !references.isDefined(text) && topic.test(text));
}

/** The place of the first of these marks that the passage has, or of the reference that holds it. */
export function locateAny(
  passage: Passage,
  keys: readonly string[],
  references: References,
): Location | null {
  for (const key of keys) {
    const found = references.find(passage, key);
    if (found) return (found.use ?? found.mark).at;
  }
  return null;
}

type CarelessReader = (tolerated: NonNullable<Demand['tolerated']>) => Passage;

/** Most blocks lack nothing, so the second reading waits until it is needed. */
function carelessReader(block: Block, { source }: Reading): CarelessReader {
  const read: Partial<Record<Parameters<CarelessReader>[0], Passage>> = {};
  return (tolerated) =>
    (read[tolerated] ??= readCarelessly(source, block.lines, tolerated === 'mid-line'));
}
