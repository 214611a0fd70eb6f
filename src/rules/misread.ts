import type { Examples, QuirkKind, Rule } from '../model/index.js';
import { locateLine } from '../text/locate.js';

const QUIRKS: Readonly<Record<QuirkKind, { found: string; cure: string }>> = {
  bom: { found: 'The file starts with a byte-order mark', cure: 'Save it as UTF-8 without one.' },
  crlf: { found: 'The file has CRLF line ends', cure: 'Save it with LF.' },
  cr: { found: 'The file has lone CR line ends', cure: 'Save it with LF.' },
  'utf-16': { found: 'The file is UTF-16', cure: 'Save it as UTF-8.' },
  'windows-1252': {
    found: 'The file is not UTF-8 and was read as Windows-1252',
    cure: 'Save it as UTF-8.',
  },
  'stray-byte': {
    found: 'This line has a byte that is not UTF-8',
    cure: 'Type the character again.',
  },
  'no-break-space': { found: 'This line has a no-break space', cure: 'Use an ordinary space.' },
};

interface Misreading {
  readonly format: string;
  readonly tool: string;
  /** The ways of saving a file that the tool gets wrong. Every tool gets a stray byte wrong. */
  readonly quirks: readonly QuirkKind[];
  readonly examples: Examples;
}

/** Builds `<format>/tool-misreads`: tasklint reads such a file, but the format's own tool does not. */
export function misreadRule({ format, tool, quirks, examples }: Misreading): Rule {
  return {
    id: `${format}/tool-misreads`,
    description: `The file is saved in a way that ${tool} misreads.`,
    why: `tasklint reads it as it was meant, but ${tool} may lose tasks or garble text.`,
    severity: 'warning',
    examples,
    *check({ board }) {
      for (const file of board.files) {
        const misread = file.quirks.filter(
          ({ kind }) => kind === 'stray-byte' || quirks.includes(kind),
        );
        const [first] = misread;
        if (!first) continue;
        const { found, cure } = QUIRKS[first.kind];
        const message = `${found}, which ${tool} misreads. ${cure}`;
        yield { at: locateLine(file, first.line), value: misread.map(({ kind }) => kind), message };
      }
    },
  };
}
