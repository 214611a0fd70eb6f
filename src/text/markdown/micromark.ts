import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import type { Event, Extension, ParseContext } from 'micromark-util-types';

const LEFT_BRACKET = 91;
const { document, flow, text } = gfm();

/**
 * Turns off all inline syntax but code spans and HTML, and the escapes and autolinks that affect
 * those.
 */
const NO_LINKS_OR_EMPHASIS: Extension = {
  disable: {
    null: [
      'attention',
      'characterReference',
      'definition',
      'gfmFootnoteCall',
      'hardBreakEscape',
      'labelEnd',
      'labelStartImage',
      'labelStartLink',
    ],
  },
};
/** Footnotes, tables and task list boxes. */
const GITHUB_BLOCKS: Extension = { document, flow, text: { [LEFT_BRACKET]: text?.[LEFT_BRACKET] } };
/**
 * Turns off inline syntax, which cannot change a block, and costs a pass over the text for each
 * opening that is never closed.
 */
const NO_INLINE: Extension = { disable: { null: ['autolink', 'codeText', 'htmlText'] } };

/**
 * A parser keeps state only when it reads blocks, so one inline parser serves for all text. Each is
 * made on first use, since many runs need none.
 */
let inlineParser: ParseContext | undefined;
let markupParser: ParseContext | undefined;

export function tokenizeBlocks(source: string): Event[] {
  const parser = parse({ extensions: [GITHUB_BLOCKS, NO_LINKS_OR_EMPHASIS, NO_INLINE] });
  return postprocess(parser.document().write(preprocess()(source, undefined, true)));
}

/** @param source The text of one paragraph, heading or cell. */
export function tokenizeInline(source: string): Event[] {
  inlineParser ??= parse({ extensions: [NO_LINKS_OR_EMPHASIS] });
  return inlineParser.text().write(preprocess()(source, undefined, true));
}

/** For text that is shown: it reads emphasis, links and strikethrough as well. */
export function tokenizeMarkup(source: string): Event[] {
  markupParser ??= parse({ extensions: [gfmStrikethrough({ singleTilde: false })] });
  return markupParser.text().write(preprocess()(source, undefined, true));
}
