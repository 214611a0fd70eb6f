import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import type { Event, Extension } from 'micromark-util-types';

const LEFT_BRACKET = 91;
const { flow, text } = gfm();

/** Leaves code spans and HTML, and the escapes and autolinks that can hide their marks. */
const ONLY_WHAT_IS_READ: Extension = {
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
const TABLES_AND_BOXES: Extension = { flow, text: { [LEFT_BRACKET]: text?.[LEFT_BRACKET] } };
/** Inline text cannot change a block, and each opening that is never closed costs a pass over it. */
const NO_INLINE: Extension = { disable: { null: ['autolink', 'codeText', 'htmlText'] } };
/** Only blocks leave state in a parser, so one serves for all inline text. */
const INLINE_PARSER = parse({ extensions: [ONLY_WHAT_IS_READ] });
/** For text that is shown: it reads emphasis, links and strikethrough as well. */
const MARKUP_PARSER = parse({ extensions: [gfmStrikethrough({ singleTilde: false })] });

export function tokenizeBlocks(source: string): Event[] {
  const parser = parse({ extensions: [TABLES_AND_BOXES, ONLY_WHAT_IS_READ, NO_INLINE] });
  return postprocess(parser.document().write(preprocess()(source, undefined, true)));
}

/** @param source The text of one paragraph, heading or cell. */
export function tokenizeInline(source: string): Event[] {
  return INLINE_PARSER.text().write(preprocess()(source, undefined, true));
}

export function tokenizeMarkup(source: string): Event[] {
  return MARKUP_PARSER.text().write(preprocess()(source, undefined, true));
}
