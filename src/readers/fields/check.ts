import type { DateValue, Location, Problem, TextFile } from '../../model/index.js';
import { shorten } from '../../text/wording.js';
import { childOf, textOf, type YamlMap, type YamlNode } from '../../text/yaml/index.js';
import { describeField, entryOf } from './keys.js';
import { misspellingProblem, misspellingsIn, spellingFix, spellingHint } from './misspellings.js';
import { describeMismatch, describeValue, shapeFix, type Shape } from './shape.js';
import { truncationProblem, truncationsIn } from './truncations.js';

/** A problem for which the format has yet to choose a rule. */
export type FieldProblem = Problem &
  (
    | { readonly kind: 'mismatch' | 'missing'; readonly shape: Shape }
    | { readonly kind: 'misspelling'; readonly shape?: Shape; readonly meant: string }
    | { readonly kind: 'truncation' }
  );

export interface CheckedFields {
  readonly problems: readonly FieldProblem[];
  /** For the shared date rule to validate. */
  readonly dates: readonly DateValue[];
}

export interface FieldContext {
  readonly file: TextFile;
  /** The format's own tool. */
  readonly tool: string;
  /** How a message opens. */
  readonly subject: string;
  /** Where to report a key that the outermost mapping lacks. */
  readonly at: Location;
}

/** Compares a value with its declared shape, down to the leaves. Unknown keys are allowed. */
export function checkFields(node: YamlNode, shape: Shape, context: FieldContext): CheckedFields {
  const checker = new FieldChecker(context);
  checker.visit(node, shape, '', context.at);
  return checker;
}

class FieldChecker implements CheckedFields {
  readonly problems: FieldProblem[] = [];
  readonly dates: DateValue[] = [];

  constructor(private readonly context: FieldContext) {}

  /** @param field The keys that lead here. List positions are left out, as they shift. */
  visit(node: YamlNode, shape: Shape, field: string, start: Location): void {
    if (!shape.accepts(node)) {
      const value = `${field}: ${describeValue(node)}`;
      const message = `${this.opening(field)} is ${describeMismatch(node, shape)}`;
      const fix = shapeFix(node, shape);
      this.problems.push({ kind: 'mismatch', shape, at: node.at, value, message, fix });
    } else if (node.kind === 'map') {
      for (const [key, entry] of node.entries) {
        const inner = shape.fields?.get(key) ?? shape.each;
        if (inner) this.visit(entry.value, inner, within(field, key), entry.key.at);
      }
      this.checkKeys(node, shape, field, start);
      this.checkTruncations(node, shape, field);
    } else if (node.kind === 'list' && shape.each) {
      for (const item of node.items) this.visit(item, shape.each, `${field}[]`, item.at);
    } else if (node.kind === 'scalar' && shape.date) {
      this.dates.push({ field, text: node.text, at: node.at, form: shape.date });
    }
  }

  /** A required key with a typo is reported once, as missing. */
  private checkKeys(map: YamlMap, { fields }: Shape, field: string, start: Location): void {
    if (!fields) return;
    const { subject, tool } = this.context;
    const isMissing = (key: string): boolean =>
      Boolean(fields.get(key)?.required) && !entryOf(map, key);
    const misspellings = misspellingsIn(map, [...fields.keys()]);
    for (const found of misspellings.filter(({ meant }) => !isMissing(meant))) {
      const { meant } = found;
      const problem = misspellingProblem(found, subject, tool);
      this.problems.push({ ...problem, kind: 'misspelling', meant, shape: fields.get(meant) });
    }
    for (const [key, shape] of fields) {
      if (!isMissing(key)) continue;
      const typo = misspellings.find(({ meant }) => meant === key);
      const hint = typo ? spellingHint(typo, tool) : `Add it, as ${shape.expected}.`;
      this.problems.push({
        kind: 'missing',
        shape,
        at: typo?.key.at ?? start,
        value: within(field, key),
        message: `${this.opening(field)} has no ${key}. ${hint}`,
        fix: typo && spellingFix(typo),
      });
    }
  }

  private checkTruncations(map: YamlMap, { fields }: Shape, field: string): void {
    for (const truncation of truncationsIn(map, this.context.file)) {
      const value = childOf(map, truncation.field);
      // If the comment takes a declared key's whole value, `visit` has already reported that value
      // as empty.
      if (fields?.has(truncation.field) && value?.kind === 'scalar' && !textOf(value)) continue;
      const located = { ...truncation, field: within(field, truncation.field) };
      this.problems.push({
        ...truncationProblem(located, this.context.subject),
        kind: 'truncation',
      });
    }
  }

  private opening(field: string): string {
    return field === '' ? this.context.subject : `${this.context.subject}: ${describeField(field)}`;
  }
}

function within(field: string, key: string): string {
  return field === '' ? key : `${field}.${shorten(key, 80)}`;
}
