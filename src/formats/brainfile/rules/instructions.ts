import { unique, type Files, type Rule } from '../../../model/index.js';
import { entryOf, fieldOf, textIn, valuesOf } from '../../../readers/fields/index.js';
import { statusWords } from '../../../text/states.js';
import { count, listOf, quote, someOf } from '../../../text/wording.js';
import { itemsOf, textOf, type YamlMap } from '../../../text/yaml/index.js';
import type { BrainfileBoard } from '../board.js';
import { page, TODO } from './examples.js';

/** Each removed text is compared with each added one, so their number is bounded. */
const MOST_COMPARED = 200;
const MOST_QUOTED = 3;
const NEGATIONS = ['never', 'not', 'no', 'dont', 'avoid'];

const instructed = (key: string, instructions: string): Files =>
  page('brainfile.md', 'title: Shop', `${key}:`, `  instructions: [${instructions}]`, ...TODO);

export const rulesRemoved: Rule<BrainfileBoard> = {
  id: 'brainfile/rules-removed',
  description: "A change removes some of the board's rules, or of its instructions for agents.",
  why: 'They are what the team holds its agents to, and an agent that edits the board can drop them.',
  severity: 'notice',
  tags: ['workflow', 'agents'],
  examples: {
    base: instructed('agent', 'Run the tests, Ask before closing a task'),
    wrong: instructed('«agent»', 'Run the tests'),
    right: instructed('agent', 'Run the tests, Always ask before closing a task'),
  },
  *check({ board: { settings }, change }) {
    const former = change?.base?.settings;
    if (!settings || !former || former === settings) return;
    const isKept = keptTest(textsOf(former), textsOf(settings));
    const rules = rulesIn(former).filter((text) => !isKept(text));
    const instructions = instructionsIn(former).filter((text) => !isKept(text));
    const parts = [
      describe(rules, count(rules.length, 'rule')),
      describe(instructions, `${count(instructions.length, 'instruction')} for agents`),
    ].flat();
    if (parts.length === 0) return;
    const key = entryOf(settings, rules.length > 0 ? 'rules' : 'agent')?.key;
    const removed = [...rules, ...instructions];
    const message = `This change removes ${listOf(parts, 'and')} from the board. Restore ${removed.length > 1 ? 'them' : 'it'}, unless that was agreed.`;
    yield { at: key?.at ?? settings.at, value: removed, message };
  },
};

function describe(texts: readonly string[], amount: string): string[] {
  return texts.length > 0 ? [`${amount} (${someOf(texts.map(quote), MOST_QUOTED)})`] : [];
}

function textsOf(settings: YamlMap): string[] {
  return [...rulesIn(settings), ...instructionsIn(settings)];
}

/** The board's rules, each with its kind in front: `never: skip the tests`. */
function rulesIn(settings: YamlMap): string[] {
  const rules = fieldOf(settings, 'rules');
  return [...(rules?.kind === 'map' ? rules.entries : [])].flatMap(([kind, { value }]) =>
    itemsOf(value).flatMap((item) => {
      const rule = textIn(item, 'rule') ?? textOf(item);
      return rule ? `${kind}: ${rule.text}` : [];
    }),
  );
}

function instructionsIn(settings: YamlMap): string[] {
  const agent = fieldOf(settings, 'agent');
  return ['instructions', 'llmNotes'].flatMap((key) =>
    valuesOf(fieldOf(agent, key)).map(({ text }) => text),
  );
}

/**
 * A text is kept if a new one has most of its words, as when a rule becomes an instruction, and
 * either both forbid something or neither does.
 */
function keptTest(before: readonly string[], after: readonly string[]): (text: string) => boolean {
  const [old, now] = [new Set(before), new Set(after)];
  const added = after
    .filter((text) => !old.has(text))
    .slice(0, MOST_COMPARED)
    .map((text) => new Set(statusWords(text)));
  return (text) => {
    if (now.has(text)) return true;
    const words = unique(statusWords(text));
    const hasMostWords = (other: ReadonlySet<string>): boolean =>
      words.filter((word) => other.has(word)).length > words.length / 2;
    const forbids = isNegative(new Set(words));
    return added.some((other) => hasMostWords(other) && isNegative(other) === forbids);
  };
}

function isNegative(words: ReadonlySet<string>): boolean {
  return NEGATIONS.some((word) => words.has(word));
}
