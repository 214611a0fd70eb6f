import type { Edit, Rule } from '../../../model/index.js';
import { count, quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { opensWithField, standardName } from '../parse/standard-fields.js';
import type { SyntaxProblem } from '../parse/tree.js';
import { checkSyntax } from './checks.js';
import { markerFile } from './examples.js';

export const unclosedDescription: Rule<EmbridgeBoard> = {
  id: 'embridge/unclosed-description',
  description: 'A description has no closing quote.',
  why: 'It runs to the end of the file, and every task below it vanishes without a word.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', '«"With a passkey»', '- [ ] Log out'),
    right: markerFile('- [ ] Log in', '"With a passkey"', '- [ ] Log out'),
  },
  check: checkSyntax('unclosed-description', ({ swallowed = [] }) => ({
    message: `this description is never closed${loss(swallowed)}. End it with a double quote.`,
    // The value changes once the description starts to hide tasks, so that a review then counts the
    // problem as new.
    value: swallowed.length > 0 ? 'hides tasks' : 'last in the file',
    severity: swallowed.length > 0 ? undefined : 'warning',
  })),
};

export const descriptionSwallowsItems: Rule<EmbridgeBoard> = {
  id: 'embridge/description-swallows-items',
  description: 'A description is closed only by the opening quote of a later one.',
  why: 'The tasks between the two become its text, and vanish.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', '«"With a passkey»', '- [ ] Log out', '"On every device"'),
    right: markerFile('- [ ] Log in', '"With a passkey"', '- [ ] Log out', '"On every device"'),
  },
  check: checkSyntax('description-swallows-items', ({ swallowed = [] }) => ({
    message: `this description runs on to the next opening quote${loss(swallowed)}. End it with a double quote.`,
  })),
};

function loss(swallowed: readonly number[]): string {
  const [first] = swallowed;
  if (first === undefined) return '';
  return `, and hides ${count(swallowed.length, 'item or heading', 'items or headings')} from line ${first} on`;
}

export const unquotedComma: Rule<EmbridgeBoard> = {
  id: 'embridge/unquoted-comma',
  description: 'Text on a metadata line is not a `key: value` pair.',
  why: 'A comma ends a value, and tools drop the rest of the line from there, with any id on it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'tags: web, «auth, id: a1»'),
    right: markerFile('- [ ] Log in', 'tags: "web, auth", id: a1'),
  },
  check: checkSyntax('unquoted-comma', (problem) => {
    const hint =
      problem.field && !problem.field.quoted
        ? `Put the value of ${quote(problem.field.key)} in double quotes if it has commas.`
        : 'Only fields may follow a closing quote. Inside quotes, write a quote as "".';
    return { message: `${quote(problem.text)} is dropped. ${hint}`, fix: quoteTags(problem) };
  }),
};

/**
 * The fix that quotes a list of tags. Only `tags` gets one: after any other field, the extra words
 * could be a key without its colon.
 */
function quoteTags({ text, at, field }: SyntaxProblem): Edit | undefined {
  if (!field || field.quoted || standardName(field.key) !== 'tags') return undefined;
  const parts = text.split(',');
  const end = parts.findIndex((part) => !/^ *[^\s:"]+ *$/.test(part));
  const next = parts[end]?.trim() ?? '';
  const tags = [field.value.text, ...(end === -1 ? parts : parts.slice(0, end))];
  if (at.line !== at.endLine || /^$|[":]/.test(field.value.text)) return undefined;
  if (next !== '' && !/^[a-z][a-z\d-]* *:/i.test(next)) return undefined;
  return {
    at: { ...field.value.at, endColumn: at.column + tags.slice(1).join(',').length },
    text: `"${tags.map((tag) => tag.trim()).join(', ')}"`,
  };
}

export const unclosedQuote: Rule<EmbridgeBoard> = {
  id: 'embridge/unclosed-quote',
  description: "A field's value has no closing quote.",
  why: 'It takes in the rest of the line, with the fields on it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'tags: «"web, auth, id: a1»'),
    right: markerFile('- [ ] Log in', 'tags: "web, auth", id: a1'),
  },
  check: checkSyntax('unclosed-quote', ({ field }) => ({
    message: `the value of ${quote(field?.key ?? '')} is never closed. End it with a double quote on this line.`,
  })),
};

export const textAfterQuote: Rule<EmbridgeBoard> = {
  id: 'embridge/text-after-quote',
  description: 'Text follows a quoted value with no comma between.',
  why: 'Tools drop it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'tags: "web, auth" «id: a1»'),
    right: markerFile('- [ ] Log in', 'tags: "web, auth", id: a1'),
  },
  check: checkSyntax('text-after-quote', ({ text, at, field }) => {
    const opening = `${quote(text)} after the closing quote is dropped.`;
    if (!field || !opensWithField(text)) {
      return { message: `${opening} Move it inside the quotes, where a quote is written "".` };
    }
    const gap = { ...at, column: field.at.endColumn, endColumn: at.column };
    return { message: `${opening} Put a comma before it.`, fix: { at: gap, text: ', ' } };
  }),
};
