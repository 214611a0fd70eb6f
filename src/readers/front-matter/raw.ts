import type { TextFile } from '../../model/index.js';

// These look at the text alone, so they work on broken YAML, and a recogniser can import them.

/** `---js` does not count: it opens JavaScript, which some tools run and tasklint never does. */
export function opensFrontMatter(file: TextFile): boolean {
  return /^---(?:ya?ml)?[ \t]*(?:\n|$)/.test(file.text);
}

/** The text up to the closing `---`, or to the end of the file. Empty where there is no opening. */
export function rawFrontMatter(file: TextFile): string {
  if (!opensFrontMatter(file)) return '';
  const end = file.text.indexOf('\n---');
  return end === -1 ? file.text : file.text.slice(0, end);
}

/** What people and agents put above front matter: a comment, a title, a fence or a conflict marker. */
const ABOVE = String.raw`(?:<!--.*-->\s*)?(?:(?:# |\`{3}|<{7}).*\n\s*(?=---))?`;
const MISPLACED = new RegExp(
  String.raw`^\s*${ABOVE}(?:-{2,}[ \t]*\n)?[a-z_]+: .*\n(?:.+\n){0,200}?---`,
);

/** Like `rawFrontMatter`, but also finds front matter that lacks its opening, or starts too late. */
export function intendedFrontMatter(file: TextFile): string {
  return opensFrontMatter(file) ? rawFrontMatter(file) : (MISPLACED.exec(file.text)?.[0] ?? '');
}

/**
 * What is left of front matter after mdformat, a key on each line. Without its plugin, mdformat
 * writes `---` as 70 underscores and joins the lines below into a heading.
 */
export function mangledFrontMatter(file: TextFile): string {
  const [, heading = ''] = /^_{70}\n\n## ([a-z_]+: .*)/.exec(file.text) ?? [];
  return heading.replace(/ (?=[a-z_]+: )/g, '\n');
}

/** The first word of a top-level key's value, without its quotes. `key` is a regular expression. */
export function rawValue(frontMatter: string, key: string): string | undefined {
  return new RegExp(`^(?:${key}):[ \\t]+['"]?([^\\s'"]+)`, 'm').exec(frontMatter)?.[1];
}

/** Whether it is meant to have front matter, even if blank lines or a conflict marker come first. */
export function attemptsFrontMatter(file: TextFile): boolean {
  return /^\s*(?:---|<{7})/.test(file.text);
}
