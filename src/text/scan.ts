type LineTest = (line: string) => boolean;

/**
 * A file's lines, with those of code fences and comments made empty. This is for recognising a
 * file: it goes by lines, since parsing every Markdown file of a repository would take too long.
 */
export function scanLines(text: string): string[] {
  let closes: LineTest | null = null;
  return text.split('\n').map((line) => {
    if (!closes) {
      closes = closingTest(line);
      return closes ? '' : line;
    }
    if (closes(line)) closes = null;
    return '';
  });
}

/** If the line opens a code fence or a comment, the test for the line that closes it. */
function closingTest(opening: string): LineTest | null {
  const fence = /^ {0,3}(?:`{3,}(?=[^`]*$)|~{3,})/.exec(opening)?.[0].trimStart();
  if (fence) return (line) => line.trim().startsWith(fence) && /^[`~]+$/.test(line.trim());
  const opensComment = /^ {0,3}<!--/.test(opening) && !opening.includes('-->');
  return opensComment ? (line) => line.includes('-->') : null;
}
