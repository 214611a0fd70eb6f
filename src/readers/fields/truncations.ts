import type { Edit, Problem, TextFile, Value } from '../../model/index.js';
import { lineOf, valueAt } from '../../text/locate.js';
import { quote, shorten } from '../../text/wording.js';
import { isNull, singleQuoted, type YamlMap, type YamlNode } from '../../text/yaml/index.js';
import { describeField } from './keys.js';

/** The end of an unquoted value, which YAML takes for a comment: `title: Fix bug #12`. */
export interface Truncation {
  readonly field: string;
  readonly lost: Value;
  readonly fix?: Edit;
}

const PROSE_KEY = /^(?:title|name|description|summary)$/i;
// People put a space after the `#` of a real comment, so `#auth` and `# 12` in a title are text.
const CUT_IN_PROSE = /^ +#(?:[^\s#]| \d+ *$)/;
// Under a key that holds no prose, only what looks like an issue number counts as lost text.
const CUT_ELSEWHERE = /^ +#\d/;

/** Looks at a mapping's own values, and at the items of its lists. */
export function truncationsIn(map: YamlMap | null, file: TextFile): Truncation[] {
  if (!map) return [];
  return [...map.entries].flatMap(([field, { value }]) =>
    (value.kind === 'list' ? value.items : [value]).flatMap(
      (node) => truncationOf(node, field, file) ?? [],
    ),
  );
}

function truncationOf(node: YamlNode, field: string, file: TextFile): Truncation | undefined {
  if (node.kind !== 'scalar' || !node.plain) return undefined;
  const { line, column, endColumn } = node.at;
  const text = lineOf(file, line);
  if (!text.includes(' #')) return undefined;
  // An empty value has the place of its key.
  const end = isNull(node) && text[endColumn - 1] === ':' ? endColumn : endColumn - 1;
  const isProse = PROSE_KEY.test(field);
  if (!(isProse ? CUT_IN_PROSE : CUT_ELSEWHERE).test(text.slice(end))) return undefined;

  const lost = valueAt(file, line, end);
  const whole = isNull(node) ? lost : valueAt(file, line, column - 1);
  const fix = isProse ? { at: whole.at, text: singleQuoted(whole.text) } : undefined;
  return { field, lost, fix };
}

export function truncationHint({ field, lost }: Truncation): string {
  return `YAML drops ${quote(lost.text)} from ${shorten(describeField(field), 80)} as a comment. Put the whole text in quotes.`;
}

/** @param subject How the message opens. */
export function truncationProblem(truncation: Truncation, subject: string): Problem {
  const { field, lost, fix } = truncation;
  const message = `${subject}: ${truncationHint(truncation)}`;
  return { at: lost.at, value: `${field}: ${lost.text}`, message, fix };
}
