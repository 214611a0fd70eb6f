import { ownFiles, type RuleId } from '../../model/index.js';
import type { Board, Examples, QuirkKind, Rule, TextFile } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';

const QUIRKS: Readonly<Record<QuirkKind, { found: string; hint: string }>> = {
  bom: { found: 'The file starts with a byte-order mark', hint: 'Save it as UTF-8 without one.' },
  crlf: { found: 'The file has CRLF line ends', hint: 'Save it with LF.' },
  cr: { found: 'The file has lone CR line ends', hint: 'Save it with LF.' },
  'utf-16le': { found: 'The file is UTF-16', hint: 'Save it as UTF-8.' },
  'utf-16be': { found: 'The file is big-endian UTF-16', hint: 'Save it as UTF-8.' },
  'windows-1252': {
    found: 'The file is not UTF-8 and was read as Windows-1252',
    hint: 'Save it as UTF-8.',
  },
  'stray-byte': {
    found: 'This line has a byte that is not UTF-8',
    hint: 'Type the character again.',
  },
  'no-break-space': { found: 'This line has a no-break space', hint: 'Use an ordinary space.' },
};

export type HarmTest = (kind: QuirkKind, line: number) => boolean;

interface Misreading<B extends Board> {
  readonly id: RuleId;
  readonly tool: string;
  /** The ways of saving a file that the tool gets wrong, besides bytes that are not UTF-8. */
  readonly quirks: readonly QuirkKind[];
  /** The files that the tool reads, and where in each it matters. By default all, and anywhere. */
  readonly exposed?: (board: B) => readonly { file: TextFile; isHarmful?: HarmTest }[];
  readonly examples: Examples;
}

/** Builds `<format>/tool-misreads`: tasklint reads such a file, but the format's own tool does not. */
export function misreadRule<B extends Board>(misreading: Misreading<B>): Rule<B> {
  const { id, tool, quirks, exposed, examples } = misreading;
  return {
    id,
    description: `The file is saved in a way that ${tool} misreads.`,
    why: `tasklint reads it as it was meant, but ${tool} may lose tasks or garble text.`,
    severity: 'warning',
    tags: ['compatibility'],
    reportsEncoding: true,
    examples,
    *check({ board }) {
      const files =
        exposed?.(board) ?? ownFiles(board).map((file) => ({ file, isHarmful: undefined }));
      for (const { file, isHarmful } of files) {
        const misread = file.quirks.flatMap(({ kind, lines }) => {
          if (kind !== 'stray-byte' && !quirks.includes(kind)) return [];
          const line = lines.find((each) => isHarmful?.(kind, each) ?? true);
          return line === undefined ? [] : { kind, line };
        });
        const [first] = misread;
        if (!first) continue;
        const { found, hint } = QUIRKS[first.kind];
        const message = `${found}, which ${tool} misreads. ${hint}`;
        yield { at: locateLine(file, first.line), value: misread.map(({ kind }) => kind), message };
      }
    },
  };
}
