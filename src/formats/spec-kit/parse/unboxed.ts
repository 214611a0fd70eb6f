import type { TextFile, Value } from '../../../model/index.js';
import { readBox, type BoxItem, type BoxLine, type BoxList } from '../../../readers/boxes/index.js';
import type { Box } from '../../../readers/boxes/index.js';
import { stateOf } from '../../../readers/status.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import type { Heading } from '../../../text/markdown/index.js';

const SIGN = /^\p{Extended_Pictographic}\ufe0f?(?= )|^[✓☐]/u;

/** The lines that have a clear status but no list box: `- ✅ T001` and `### - [x] T013`. */
export function unboxedItems(file: TextFile, { plainItems, headings }: BoxList): BoxItem[] {
  const toItem = (box: Box | null, outline: readonly Heading[]): BoxItem[] => {
    if (!box || box.kind === 'other') return [];
    const { line } = box.at;
    const boxLine: BoxLine = { ...box, marker: '', indent: 0 };
    const place = { line, owner: null, headings: outline };
    const text = { paragraph: box.content.text, details: [], text: lineOf(file, line) };
    return [{ box: boxLine, rendered: false, ...place, ...text }];
  };
  return [
    ...plainItems.flatMap((item) => toItem(signAsBox(file, item), item.headings)),
    ...headings.flatMap((outline) => toItem(boxInHeading(file, outline.at(-1)), outline)),
  ];
}

function boxInHeading(file: TextFile, heading: Heading | undefined): Box | null {
  if (!heading) return null;
  const { text, at } = heading.content;
  const marker = /^(?:\\?[-*+] ?)?/.exec(text)?.[0] ?? '';
  return readBox(file, heading.line, at.column - 1 + marker.length);
}

function signAsBox(file: TextFile, { text, at }: Value): Box | null {
  const written = SIGN.exec(text)?.[0];
  const state = written && stateOf(written);
  if (!written || !state) return null;
  const end = at.column - 1 + written.length;
  const sign = valueAt(file, at.line, at.column - 1, end);
  const [mark, kind] = state === 'done' ? (['x', 'ticked'] as const) : ([' ', 'empty'] as const);
  const content = valueAt(file, at.line, end);
  return { ...sign, mark, kind, starred: false, opening: sign, proper: `[${mark}]`, content };
}
