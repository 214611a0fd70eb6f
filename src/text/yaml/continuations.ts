const OPENS_FLOW_VALUE = /^( *(?:- +)*)(?:[\w-]+: +)?(?=["'[{])/;

/**
 * Indents the later lines of each quoted string and `[…]` list. js-yaml, which the formats' own
 * tools use, accepts them at any indent, and the `yaml` package does not.
 */
export function indentContinuations(lines: readonly string[]): string[] {
  const scanner = new FlowScanner();
  let indent = '';
  return lines.map((line) => {
    if (scanner.isOpen) {
      scanner.scan(line);
      return line.startsWith(indent) ? line : indent + line;
    }
    const opening = OPENS_FLOW_VALUE.exec(line);
    if (opening) {
      indent = ' '.repeat((opening[1] ?? '').length + 1);
      scanner.scan(line.slice(opening[0].length));
    }
    return line;
  });
}

class FlowScanner {
  private quote: string | null = null;
  private depth = 0;

  get isOpen(): boolean {
    return this.quote !== null || this.depth > 0;
  }

  scan(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const character = text.charAt(index);
      if (this.quote !== null) {
        const escape = this.quote === '"' ? '\\' : text[index + 1] === "'" && "'";
        if (character === escape) index++;
        else if (character === this.quote) this.quote = null;
      } else if (`"'`.includes(character) && !/\w/.test(text.charAt(index - 1))) {
        this.quote = character;
      } else if ('[{'.includes(character)) this.depth++;
      else if (']}'.includes(character)) this.depth--;
      if (!this.isOpen) return;
    }
  }
}
