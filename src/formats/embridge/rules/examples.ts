import type { Files } from '../../../model/index.js';
import { DECLARATION, NEWEST } from '../parse/version.js';

/** A file made of exactly these lines. */
export function plainFile(...lines: string[]): Files {
  return { 'plan.md': lines.join('\n') };
}

/** These lines, declared as Embridge. */
export function markerFile(...lines: string[]): Files {
  return plainFile(...lines, '', DECLARATION);
}

export function blankLinesFile(...lines: string[]): Files {
  return plainFile(...lines, '', '<!-- syntax: mode: blank-lines -->');
}

/** One task with these lines below it, in a file with this `format:` value. */
export function declaring(format: string, ...lines: string[]): Files {
  return plainFile('- [ ] Log in', ...lines, '', `<!-- format: ${format} -->`);
}

/** Two lists, and this `lists:` value. */
export function withRegistry(lists: string): Files {
  const metadata = ['<!--', `lists: ${lists}`, `format: Embridge v${NEWEST}`, '-->'];
  return plainFile('# Doing', '# Done', ...metadata);
}
