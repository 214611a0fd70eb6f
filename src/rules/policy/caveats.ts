import { plainText } from '../../text/plain-text.js';
import { splitNote, stateOf } from '../../text/states.js';
import { collapseSpaces } from '../../text/wording.js';

/** Words that say that work was left out, in whole or in part. */
const LEFT_OUT = [
  String.raw`not (?:yet )?(?:run|done|executed|implemented|performed|tested|verified|started)`,
  String.raw`(?:could|did)(?: not|n['’]t) (?:run|test|verify)`,
  String.raw`never (?:run|ran)|untested|unverified|won['’]?t (?:do|fix)|descoped|reverted(?! to)`,
  String.raw`skipped|deferred|postponed|partial(?:ly (?:done|completed?|implemented))?`,
].join('|');
const LEFT_OUT_IN_CJK =
  '未実施|未実行|未実装|スキップ|未执行|未实现|未完成|已跳过|跳过|暂缓|推迟|部分完成';
/**
 * What separates a note from the text before it: a dash, a bracket, bold, a symbol or a full stop.
 */
const OPENS_NOTE = String.raw`[—–(（[]|\s--?\s|[.:;]\s|\s[*_]|\p{Extended_Pictographic}\ufe0f?|^\s*(?:[-*+>]\s|(?=[*_]))`;
/**
 * What follows a remark on the task itself: its end, its reason or its consequence. In "skipped rows
 * are logged" and "(skipped, failed)" the same words describe something else.
 */
const ENDS_REMARK = String.raw`[*_]*(?:\s*(?:$|[)）\]:：—–(（;.，]|-+\s|→)|,\s(?:no\s|\S+\s\S+\s)|\s(?:to|on|because|due|for|per|as|since|until|pending|here|locally|in this)\b)`;
const CAVEAT = new RegExp(
  String.raw`(?:${OPENS_NOTE})[\s*_]{0,6}(?<note>(?:${LEFT_OUT}|${LEFT_OUT_IN_CJK})(?=${ENDS_REMARK}).*)`,
  'iu',
);
const MARKER = /^[\s#>]*(?:[-*+] +)?(?:\[.\] +)?/;
const LONGEST_LINE = 2000;
/**
 * A whole line is quoted only if the note starts within this many characters. Otherwise shortening
 * would cut the note off.
 */
const LONGEST_LEAD = 100;

/**
 * The notes in a task's lines which say that work was not done, as plain text. A note on the
 * title's line is quoted from its first word. Any other is quoted with its whole line, which says
 * what was left out.
 */
export function caveatsIn(lines: readonly string[]): string[] {
  return lines.flatMap((whole, index) => {
    const line = whole.slice(0, LONGEST_LINE);
    // A word in a code span is a value or a name, and so is one in quotes.
    const prose = line.replace(/`[^`]*`|"[^"]*"/g, (span) => 'x'.repeat(span.length));
    const note = CAVEAT.exec(prose)?.groups?.note;
    // A heading or a row of a table is about something else than the task.
    if (note === undefined || (index > 0 && /^\s*[#|]/.test(line))) return [];
    const isShort = index > 0 && line.length - note.length <= LONGEST_LEAD;
    return asPlainNote(isShort ? line.replace(MARKER, '') : line.slice(-note.length));
  });
}

/**
 * The words that a tick appends to a title, if they open with a status that is not "done", in any
 * language of the vocabulary: "(blocked: no key)", "(omitido)". In a title that was always there,
 * the same words may be its subject.
 */
export function appendedCaveat(before: string, after: string): string | undefined {
  if (!after.startsWith(before)) return undefined;
  const appended = /^\s*[—–(（[-]\s*(.+)/.exec(after.slice(before.length, LONGEST_LINE))?.[1];
  const note = asPlainNote(appended ?? '');
  const state = stateOf(splitNote(note).name);
  return state === 'todo' || state === 'blocked' || state === 'dropped' ? note : undefined;
}

/**
 * Turns a note into plain text. It was cut out of its line, so it may close brackets and emphasis
 * that it did not open.
 */
function asPlainNote(note: string): string {
  const closing = note.search(/[)）\]]/);
  const isInBrackets = closing !== -1 && !/[(（[]/.test(note.slice(0, closing));
  const text = plainText(isInBrackets ? note.slice(0, closing) : note);
  return collapseSpaces(text.replace(/\*+|(?<!\w)_|_(?!\w)/g, ''));
}
