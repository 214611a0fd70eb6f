import { unique } from '../../model/index.js';
import { withoutEscapes } from '../../text/escapes.js';
import { fileNameOf } from '../../text/paths.js';

/** Source and documents. Settings and data are often written at run time, and so is much else. */
const SOURCE =
  'c|cc|cpp|cs|csproj|css|dart|ex|exs|go|h|hpp|html|java|js|jsx|kt|md|mdx|mjs|cjs|php|proto|py|razor|rb|rs|scala|scss|sh|sql|svelte|swift|tf|ts|tsx|vue|axaml|xaml';
const DATA = 'json|toml|xml|ya?ml';
const PLAIN_PATH = /^[\w@.-]+(?:\/[\w@.-]+)*$/;
const SOURCE_FILE = new RegExp(String.raw`[^./]\.(?:${SOURCE})$`);
const DATA_FILE = new RegExp(String.raw`\/.*[^./]\.(?:${DATA})$`);
/** `Node.js` and `three.js` are libraries. */
const LIBRARY = /^[\w-]+\.js$/;
const ADDRESS = /^(?:[\w-]+\.)+(?:com|dev|io|net|org)\//;
const NOT_IN_GIT = /(?:^|\/)(?:bin|build|coverage|dist|node_modules|out|target|te?mp)\//;
/** A file that is only an example or a guess: "e.g. a.ts", "a.ts (or extend the existing one)". */
const GUESS =
  /(?:\b(?:e\.g\.|for example|such as|likely|probably)|例如|例えば)[^()（）;]{0,200}|(?<!\S)\S{1,300} \(or [^()]{0,200}\)/gi;

/** The files that a sentence names. Patterns, folders, addresses and absolute paths are no files. */
export function filesNamedIn(text: string): string[] {
  const words = withoutEscapes(text).split(/[\s`"',;()（）、。]+/);
  const paths = words.map((word) =>
    word
      .replace(/^(\*{1,2})([^*]+)\1/, '$2')
      .replace(/(?:[:#]L?\d[\d:L-]*|::\w+)?[.:!?]*$/, '')
      .replace(/^(?:\.{1,2}\/)+/, ''),
  );
  return unique(paths.filter(isFile));
}

/** Whether a sentence commits itself to any of the files that it names. */
export function promisesAFile(text: string): boolean {
  return filesNamedIn(text.replace(GUESS, ' ')).length > 0;
}

function isFile(path: string): boolean {
  if (path.length > 300 || !PLAIN_PATH.test(path) || path.includes('...')) return false;
  if (LIBRARY.test(path) || ADDRESS.test(path) || NOT_IN_GIT.test(path)) return false;
  return !/^[._-]/.test(fileNameOf(path)) && (SOURCE_FILE.test(path) || DATA_FILE.test(path));
}
