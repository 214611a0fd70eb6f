import { Composer, Lexer, Parser, type CST, type Document } from 'yaml';
import { LimitError, LIMITS, nestingError } from '../../model/index.js';
import type { YamlSource } from './source.js';

/** The first document and, if there is one, the second. Throws `LimitError` past a limit. */
export function compose(source: YamlSource): (Document.Parsed | undefined)[] {
  // The package creates an Error for each syntax error, and their stack traces would cost the most.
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

/**
 * The parser's tokens, up to the nesting limit. The `yaml` package recurses on their depth, and
 * would overflow the stack.
 */
function* boundedTokens(source: YamlSource): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of lexemesOf(source)) {
    // Only a rough bound, since the stack holds more than collections. `Converter` has the exact one.
    if (parser.stack.length > LIMITS.nestingDepth * 2) {
      throw nestingError(source.file.path, source.lineAt(parser.offset));
    }
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

/** The package keeps several objects for each lexeme that it parses, so they are counted first. */
function lexemesOf({ text, file, firstLine }: YamlSource): string[] {
  const lexemes: string[] = [];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexemes.push(lexeme) <= LIMITS.yamlTokens) continue;
    const reason = `it passes the YAML size limit of ${LIMITS.yamlTokens} tokens. Split it.`;
    throw new LimitError(file.path, firstLine, reason);
  }
  return lexemes;
}
