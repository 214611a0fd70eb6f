import { withoutEscapes } from '../../text/escapes.js';
import { fileNameOf } from '../../text/paths.js';

/**
 * The extensions of source files and documents. Other files are often written at run time, so their
 * absence proves nothing.
 */
const SOURCE =
  'c|cc|cpp|cs|csproj|css|dart|ex|exs|go|h|hpp|html|java|js|jsx|kt|md|mdx|mjs|cjs|php|proto|py|razor|rb|rs|scala|scss|sh|sql|svelte|swift|tf|ts|tsx|vue|axaml|xaml';
const DATA = 'json|toml|xml|ya?ml';
const SOURCE_FILE = new RegExp(String.raw`[^./]\.(?:${SOURCE})$`);
const DATA_FILE = new RegExp(String.raw`\/.*[^./]\.(?:${DATA})$`);
const PLAIN_PATH = /^[\w@.-]+(?:\/[\w@. -]+)*$/;
/** `Node.js` and `three.js` are libraries. */
const LIBRARY = /^[\w-]+\.js$/;
const ADDRESS = /^(?:[\w-]+\.)+(?:com|dev|io|net|org)\//;
const NOT_IN_GIT = /(?:^|\/)(?:bin|build|coverage|dist|node_modules|out|target|te?mp)\//;
const PLACEHOLDER = /\.\.\.|YYYY|NNN|XXX|(?:^|\/)path\/to\//;

/** A code span that is all one path, which may then hold spaces, or else a word. */
const TOKEN =
  /`([\w@.-]+\/[^`\s]*(?: [^`\s/.-][^`\s/]*){1,4}\.\w{1,10}|[^`\s]+)`|[^\s`"',;()（）、。，：；「」]+/g;
const HAS_EXTENSION = /[^./]\.[a-z]\w{0,9}$|(?:^|\/)(?:\.\w[\w.-]*|[A-Z][a-z]+file)$/;
/** What may follow a name: a line, a symbol, the end of a link's label, and punctuation. */
const TRAILER = /(?:[:#]L?\d[\d:,L–-]*|::?[A-Za-z_][\w.:()]*|#[\w-]+)?[.:!?*\]]*$/;
/** Chinese and Japanese put no space between a word and a path, nor Korean before a particle. */
const AMID_CJK = /^[\u3040-\ud7af]*([\w@.-]+(?:\/[\w@.-]+)+\.\w+)(?:[\u3040-\ud7af].*)?$/;
const LONGEST_NAME = 300;

/** A word of a text that has the shape of a file's name. */
export interface FileName {
  readonly name: string;
  /** Its offsets in the text, with any backticks. */
  readonly start: number;
  readonly end: number;
}

/** The words that may name files. Only the repository can tell whether `user.name` is one. */
export function fileNamesIn(text: string): FileName[] {
  return [...text.matchAll(TOKEN)].flatMap(({ 0: word, 1: code, index }) => {
    if (word.length > LONGEST_NAME) return [];
    const name = withoutEscapes(code ?? word.replace(AMID_CJK, '$1'))
      .replace(/^(\*{1,2})([^*]+)\1/, '$2')
      .replace(/^\[(?=[^\]]*\]?$)/, '')
      .replace(TRAILER, '')
      .replace(/^(?:\.{1,2}\/)+/, '');
    const isName =
      HAS_EXTENSION.test(name) && !name.includes('://') && !/^(?:e\.g|i\.e)$/i.test(name);
    return isName ? { name, start: index, end: index + word.length } : [];
  });
}

/**
 * Whether a name is surely that of a file to be committed, so that its absence means something.
 * Patterns, placeholders, addresses, absolute paths and build output are not.
 */
export function belongsInRepository(name: string): boolean {
  if (!PLAIN_PATH.test(name) || PLACEHOLDER.test(name)) return false;
  if (LIBRARY.test(name) || ADDRESS.test(name) || NOT_IN_GIT.test(name)) return false;
  return !/^[._-]/.test(fileNameOf(name)) && (SOURCE_FILE.test(name) || DATA_FILE.test(name));
}
