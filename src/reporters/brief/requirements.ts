import { groupBy } from '../../model/index.js';
import type { ListSummary, Requirement, RequirementChange } from '../../model/index.js';
import { count, someOf } from '../../text/wording.js';
import type { Style } from '../changes/index.js';
import { titleText } from '../excerpts.js';
import { describeRewording } from './rewording.js';

/** More new requirements than this are a new specification, which the reviewer reads in the diff. */
const MOST_ADDED_SHOWN = 3;
const MOST_NAMED = 5;
const MOST_SCENARIOS_NAMED = 3;
const LONGEST_NAME = 80;

/** How a reporter writes the name of a requirement, which it may link. */
type Naming = (change: RequirementChange) => string;

/** What a change does to a list's specification. */
export interface RequirementsBrief {
  /** "1 reworded, 12 added · no task cites User Story 4". */
  readonly summary: string;
  /** A line for each requirement that is worth one, those that lose something first. Few are shown, so each is written on demand. */
  readonly lines: readonly (() => string)[];
}

export function describeRequirements(
  { requirements, event }: ListSummary,
  name: Naming,
  style: Style,
): RequirementsBrief | null {
  const byKind = groupBy(withoutParts(requirements), ({ kind }) => kind);
  const [removed = [], changed = [], added = [], uncited = []] = (
    ['removed', 'changed', 'added', 'uncited'] as const
  ).map((kind) => byKind.get(kind));
  // A few new requirements are named, or quoted if they only have numbers. More are a count.
  const few = added.length > MOST_ADDED_SHOWN ? [] : added;
  const named = few.filter(({ after }) => after?.isNamed).map(name);
  const quoted = event ? [] : few.filter(({ after }) => !after?.isNamed && after?.text);
  const counts = Object.entries({ removed, reworded: changed, added }).flatMap(
    ([verb, { length }]) => (length > 0 ? `${length} ${verb}` : []),
  );
  const summary = [
    counts.join(', ') + (named.length > 0 ? ` (${named.join('; ')})` : ''),
    uncited.length > 0
      ? `no task cites ${someOf(
          uncited.map((each, index) => (index < MOST_NAMED ? name(each) : '')),
          MOST_NAMED,
        )}`
      : '',
  ];
  const shown = [
    ...removed,
    ...changed.toSorted((a, b) => lostScenarios(b).length - lostScenarios(a).length),
    ...quoted,
  ];
  if (requirements.length === 0) return null;
  return {
    summary: summary.filter(Boolean).join(' · '),
    lines: shown.map((change) => () => `${name(change)}: ${describeChange(change, style)}`),
  };
}

/**
 * Leaves out the criteria that are added, removed or uncited only because their whole requirement
 * is.
 */
function withoutParts(changes: readonly RequirementChange[]): RequirementChange[] {
  const of = ({ before, after }: RequirementChange): Requirement | null => after ?? before;
  const wholes = new Set(changes.map((each) => `${each.kind} ${of(each)?.key ?? ''}`));
  return changes.filter(
    (each) => each.kind === 'changed' || !wholes.has(`${each.kind} ${of(each)?.parent ?? ''}`),
  );
}

function describeChange(change: RequirementChange, style: Style): string {
  const { kind, before, after } = change;
  if (!before || !after) {
    const { isNamed, text } = after ?? before ?? {};
    return text && !isNamed ? `${kind}, “${style.title(text)}”` : kind;
  }
  const quoted = (name: string): string => `“${style.plain(titleText(name, LONGEST_NAME))}”`;
  const scenarios = (verb: string, names: readonly string[]): string => {
    const noun = names.length > 1 ? 'scenarios' : 'scenario';
    return names.length > 0
      ? `${verb} the ${noun} ${someOf(names.map(quoted), MOST_SCENARIOS_NAMED)}`
      : '';
  };
  const lost = lostScenarios(change);
  const { added, reworded } = otherScenarios(before, after);
  const [only, second] = reworded;
  const parts = [
    before.id === after.id ? '' : `was ${quoted(before.id)}`,
    describeRewording(before.text, after.text, style),
    scenarios(style.strong('leaves out'), lost),
    only && !second
      ? `in ${quoted(only.name)}, ${describeRewording(only.from, only.to, style) || 'punctuation'}`
      : scenarios(
          'rewords',
          reworded.map(({ name }) => name),
        ),
    added > 0 ? `adds ${count(added, 'scenario')}` : '',
  ];
  return parts.filter(Boolean).join('; ') || 'only its layout changes';
}

/** The scenarios that a restated requirement no longer has, under their name or another. */
function lostScenarios({ before, after }: RequirementChange): string[] {
  const kept = new Set(after?.scenarios?.flatMap(({ name, text }) => [name, text]));
  return (before?.scenarios ?? []).flatMap(({ name, text }) =>
    kept.has(name) || kept.has(text) ? [] : name,
  );
}

function otherScenarios(
  before: Requirement,
  after: Requirement,
): { added: number; reworded: { name: string; from: string; to: string }[] } {
  const former = new Map(before.scenarios?.map(({ name, text }) => [name, text]));
  const texts = new Set(former.values());
  const different = (after.scenarios ?? []).filter(({ text }) => !texts.has(text));
  const reworded = different.flatMap(({ name, text }) => {
    const from = former.get(name);
    return from === undefined ? [] : { name, from, to: text };
  });
  return { added: different.length - reworded.length, reworded };
}
