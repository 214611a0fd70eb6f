import type { Edit, Location, TextFile } from '../../model/index.js';
import { locateLine } from '../locate.js';
import { compose } from './compose.js';
import { indentContinuations } from './continuations.js';
import { Converter, YamlSyntaxError } from './convert.js';
import { readFlat } from './flat.js';
import type { YamlNode } from './nodes.js';
import { unquotedValueAt, type Unquoted } from './quoting.js';
import { YamlSource } from './source.js';

export interface YamlError {
  readonly at: Location;
  /** Sentences: what is wrong and, where known, how to fix it. */
  readonly reason: string;
  readonly fix?: Edit;
}

/** `root` is null for a document with no content. */
export type YamlResult =
  | { readonly root: YamlNode | null; readonly error?: undefined }
  | { readonly root?: undefined; readonly error: YamlError };

export interface YamlOptions {
  readonly firstLine?: number;
  readonly lastLine?: number;
  /** Rewrites a line before parsing, as the format's own tool does. */
  readonly repair?: (line: string) => string;
}

/**
 * Beyond this many characters, the fast reader is skipped so that tokens are counted, and the text
 * is not parsed again to improve a message.
 */
const LARGE = 500_000;

/** Reads YAML with positions, accepting what js-yaml accepts. Throws `LimitError` past a limit. */
export function readYaml(file: TextFile, options: YamlOptions = {}): YamlResult {
  const { firstLine = 1, lastLine = file.lines.length, repair } = options;
  const lines = file.lines.slice(firstLine - 1, lastLine);
  const source = new YamlSource(file, firstLine, repair ? lines.map(repair) : lines);

  const isLarge = source.text.length > LARGE;
  const flat = isLarge ? null : readFlat(source);
  if (flat) return { root: flat };
  const strict = parse(source);
  if (!strict.error) return strict;
  const indented = source.withLines(indentContinuations(source.lines));
  const lenient = indented.text === source.text ? strict : parse(indented);
  if (!lenient.error) return lenient;
  return { error: (isLarge ? undefined : explainUnquoted(source, strict.error)) ?? strict.error };
}

function parse(source: YamlSource): YamlResult {
  const failure = (offset: number, reason: string): YamlResult => ({
    error: { at: locateLine(source.file, source.lineAt(offset)), reason },
  });
  const [document, second] = compose(source);
  if (!document) return { root: null };
  const unknownTag = document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  const error = document.errors[0] ?? unknownTag;
  if (error) return failure(error.pos[0], `${error.message}.`);
  if (second) return failure(second.range[0], 'A second YAML document starts here. Keep one.');
  try {
    return { root: document.contents && new Converter(source).convert(document.contents) };
  } catch (thrown) {
    if (!(thrown instanceof YamlSyntaxError)) throw thrown;
    return { error: { at: thrown.at, reason: thrown.message } };
  }
}

/** The commonest cause of broken YAML by far is a value that needed quotes. */
function explainUnquoted(source: YamlSource, error: YamlError): YamlError | undefined {
  const inSource = (line: number): Unquoted | undefined =>
    line < source.firstLine ? undefined : unquotedValueAt(source.file, line);
  // An unclosed bracket or quote stops the parser on the next line.
  for (const line of [error.at.line, error.at.line - 1]) {
    const found = inSource(line);
    if (!found) continue;
    const quoted = source.lines.with(line - source.firstLine, found.quotedLine);
    const stoppedAt = parse(source.withLines(quoted)).error?.at.line ?? Infinity;
    // If the parser stops as early as before, quoting did not help. Stopping one line later counts
    // as progress only if that line needs quotes too.
    if (stoppedAt <= line || (stoppedAt === line + 1 && !inSource(stoppedAt))) continue;
    const reason = `The ${found.name} has characters that mean something in YAML. Put it in single quotes, and double any inside it.`;
    return { at: found.at, reason, ...(found.fix && { fix: found.fix }) };
  }
  return undefined;
}
