import {
  groupBy,
  isPolicyRule,
  type Location,
  type Rule,
  type Suppression,
} from '../../../model/index.js';

const EVERY_RULE = '';
const WHOLE_FILE = 0;

/** A suppression and one rule that it names. `rule` is empty where it names none. */
export interface SuppressedRule {
  readonly suppression: Suppression;
  readonly rule: string;
}

/** A team's policy would mean little if the change that breaks it could silence it. */
export function canBeSilenced(rule: Rule): boolean {
  return !rule.isFatal && !isPolicyRule(rule.id);
}

/** Applies the suppressions of a board, and remembers which of them silenced something. */
export class Silencer {
  private readonly byFileAndRule: Map<string, SuppressedRule[]>;
  private readonly coverage = new Map<string, Map<number, SuppressedRule>>();
  private readonly unusedRules: Set<SuppressedRule>;

  constructor(suppressions: readonly Suppression[]) {
    this.unusedRules = new Set(
      suppressions.flatMap((suppression) => {
        const rules = suppression.rules.length > 0 ? suppression.rules : [EVERY_RULE];
        return rules.map((rule) => ({ suppression, rule }));
      }),
    );
    this.byFileAndRule = groupBy(this.unusedRules, ({ suppression, rule }) =>
      keyOf(suppression.at, rule),
    );
  }

  /** The suppressions that cover a rule's problem at this place. They then count as used. */
  silencing(rule: Rule, at: Location): Suppression[] {
    if (this.byFileAndRule.size === 0 || !canBeSilenced(rule)) return [];
    // A comment that names no rule would otherwise silence the notice that it is unused.
    const ids = rule.needsAllRules ? [rule.id] : [rule.id, EVERY_RULE];
    const covering = ids.flatMap((id) => {
      const byLine = this.coverageOf(keyOf(at, id));
      return [at.line, WHOLE_FILE].flatMap((line) => byLine.get(line) ?? []);
    });
    for (const each of covering) this.unusedRules.delete(each);
    return covering.map(({ suppression }) => suppression);
  }

  get unused(): SuppressedRule[] {
    return [...this.unusedRules];
  }

  /**
   * The suppression that covers each line. Computed only for rules that report something, as a
   * range can be long.
   */
  private coverageOf(key: string): Map<number, SuppressedRule> {
    let byLine = this.coverage.get(key);
    if (byLine) return byLine;
    this.coverage.set(key, (byLine = new Map<number, SuppressedRule>()));
    let coveredTo = 0;
    for (const each of this.byFileAndRule.get(key) ?? []) {
      const { line, endLine } = each.suppression;
      if (line === null || endLine === undefined) {
        byLine.set(line ?? WHOLE_FILE, each);
        continue;
      }
      for (let next = Math.max(line, coveredTo + 1); next <= endLine; next++)
        byLine.set(next, each);
      coveredTo = Math.max(coveredTo, endLine);
    }
    return byLine;
  }
}

function keyOf({ path }: Location, rule: string): string {
  return `${path}\0${rule}`;
}
