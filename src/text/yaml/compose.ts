import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';
import { LimitError, LIMITS, nestingError } from '../../model/index.js';
import type { YamlSource } from './source.js';

export function yamlSizeError(path: string, line: number): LimitError {
  const reason = `it passes the YAML size limit of ${LIMITS.yamlTokens} tokens. Split it.`;
  return new LimitError(path, line, reason);
}

/** The first document and, if there is one, the second. Throws `LimitError` past a limit. */
export function compose(source: YamlSource): (Document.Parsed | undefined)[] {
  // The package makes an Error of every mistake, and their stacks would be most of the cost.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    const composer = new Composer({ uniqueKeys: false });
    const [first, second] = composer.compose(boundedTokens(source), true, source.text.length);
    return [first, second];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The package keeps several objects for each token, and recurses on their depth. */
function* boundedTokens(source: YamlSource): Generator<CST.Token> {
  const parser = new Parser();
  const place = (): [string, number] => [source.file.path, source.lineAt(parser.offset)];
  let tokens = 0;
  for (const lexeme of new Lexer().lex(source.text)) {
    if (++tokens > LIMITS.yamlTokens) throw yamlSizeError(...place());
    // Only a rough bound, since the stack holds more than collections. `Converter` has the exact one.
    if (parser.stack.length > LIMITS.nestingDepth * 2) throw nestingError(...place());
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}
