import type { Task } from '../../model/index.js';
import { hasOtherSubject, withoutFormatting, wordsOf } from '../../text/words.js';

/** As agents append it when they tick an item: `[46269fb]`, `(commit 46269fb)`, `46269fb`. */
const COMMIT_HASH =
  / (?:[-–—] )?(?:[[(](?:(?:commit|checkpoint|sha):? )?[\da-f]{7,40}(?:, ?[\da-f]{7,40}){0,4}[\])]|(?:commit:? )?(?=\d{0,39}[a-f])(?=[a-f]{0,39}\d)[\da-f]{7,40})$/i;
/** `Phase 12` or `12-01`, which number an item without being its id. A date is neither. */
const LABEL =
  /^(?:(?:phase|stage|step|milestone|task) \d{1,3}(?:\.\d{1,3})*|\d{1,3}(?:[-.]\d{1,3})+)\b/;
/** Where an explanation or a note starts: at a dash or a parenthesis. */
const NOTE = / [-–—] | \(|（/;
/** A word that may be an id: `T001`, `AUTH-7` or `2.1`. */
const NUMBERED_WORD = /\b(?:[A-Za-z]{1,10}-?)?\d+(?:\.\d+)*\b/g;

/** False for a task that cannot be read, and has only its id in place of a title. */
export function hasTitle({ unreadable, title, id }: Task): boolean {
  return !unreadable || title !== id?.text;
}

/** What a title says, without its formatting or an appended commit hash. */
export function wordingOf({ title }: Task): string {
  return withoutFormatting(title).replace(COMMIT_HASH, '');
}

/**
 * The wording, with each id that it names replaced. A renumbering rewrites those ids too. A bare
 * number may be anything, so it counts as an id only if the task depends on it.
 */
export function replacingIds(task: Task, replace: (id: string) => string): string {
  const ownPrefix = /^[A-Za-z]+-?(?=\d)/.exec(task.id?.text ?? '')?.[0];
  const isId = (word: string): boolean =>
    word.replace(/\d.*/, '') === ownPrefix || task.dependencies.some(({ text }) => text === word);
  return wordingOf(task).replace(NUMBERED_WORD, (word) => (isId(word) ? replace(word) : word));
}

export function areOnOtherSubjects(a: Task, b: Task): boolean {
  return hasTitle(a) && hasTitle(b) && hasOtherSubject(wordingOf(a), wordingOf(b));
}

/** The id, or else a label that the title starts with. */
export function numberOf(task: Task): string | null {
  return task.key ?? task.id?.text ?? LABEL.exec(wordingOf(task).toLowerCase())?.[0] ?? null;
}

/** The words of a title before any explanation or note. */
export function leadOf(task: Task): string[] {
  return wordsOf(wordingOf(task).split(NOTE, 1)[0] ?? '');
}
