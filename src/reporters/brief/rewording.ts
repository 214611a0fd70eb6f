import { diffArrays } from 'diff';
import { collapseSpaces, shortenAtWord } from '../../text/wording.js';
import type { Style } from '../changes/index.js';
import { plainText } from '../../text/plain-text.js';

const CJK = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー、。`;
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const WORD = new RegExp(` ?(?:[${CJK}]|[^\\s${CJK}]+)`, 'gu');
const WORDS_OF_CONTEXT = 3;
const CJK_WORDS_OF_CONTEXT = 8;
const MOST_EDITS_SHOWN = 3;
const LONGEST_EDIT = 90;
/** A text with more edits than this is rewritten, and finding each would take long. */
const MOST_WORDS_EDITED = 400;
/** Edits with so few words between them read better as one. */
const SHORTEST_GAP = 2;

/** One place where two texts differ. */
interface WordEdit {
  /** The words that both texts have between the previous edit and this one. */
  readonly kept: string[];
  readonly lost: string[];
  readonly gained: string[];
}

/**
 * How two lines of Markdown differ as they read, leaving out case and punctuation. The last item
 * only holds the words that follow the last edit. Each word keeps the space before it.
 */
function wordEdits(from: string, to: string): WordEdit[] {
  const [olds = [], news = []] = [from, to].map((text) => [
    ...(` ${plainText(text)}`.match(WORD) ?? []),
  ]);
  const bare = (word: string): string => word.toLowerCase().replace(/^[\s("“]+|[.,;:)"”]+$/g, '');
  const parts = diffArrays(olds.map(bare), news.map(bare), {
    maxEditLength: MOST_WORDS_EDITED,
  }) ?? [
    { count: olds.length, removed: true, added: false },
    { count: news.length, removed: false, added: true },
  ];

  let edit: WordEdit = { kept: [], lost: [], gained: [] };
  const edits = [edit];
  for (const [index, { count, added, removed }] of parts.entries()) {
    const [lost, gained] = [olds.splice(0, added ? 0 : count), news.splice(0, removed ? 0 : count)];
    const isBetweenEdits = index > 0 && index < parts.length - 1;
    if (added || removed || (isBetweenEdits && count <= SHORTEST_GAP)) {
      edit.lost.push(...lost);
      edit.gained.push(...gained);
    } else if (index === 0) edit.kept.push(...gained);
    else edits.push((edit = { kept: gained, lost: [], gained: [] }));
  }
  return isEdit(edit) ? [...edits, { kept: [], lost: [], gained: [] }] : edits;
}

function isEdit({ lost, gained }: WordEdit): boolean {
  return lost.length + gained.length > 0;
}

/** The changed words among a few that stay: "… within one ~~second~~ **minute**". Empty if none changed. */
export function describeRewording(from: string, to: string, style: Style): string {
  const all = wordEdits(from, to);
  const edits = all.filter(isEdit);
  if (edits.length === 0) return '';
  const text = (words: readonly string[]): string =>
    shortenAtWord(collapseSpaces(words.join('')), LONGEST_EDIT);
  const context = new RegExp(`[${CJK}]`, 'u').test(to) ? CJK_WORDS_OF_CONTEXT : WORDS_OF_CONTEXT;
  const shown = all.slice(0, Math.min(edits.length, MOST_EDITS_SHOWN) + 1);
  const pieces = shown.flatMap(({ kept, lost, gained }, index) => {
    const isLast = index === shown.length - 1;
    const head = index === 0 ? [] : kept.slice(0, context);
    const tail = isLast ? [] : kept.slice(head.length).slice(-context);
    const isCut = head.length + tail.length < kept.length || (isLast && edits.length > index);
    const before = style.plain(text(isCut ? [...head, ' … ', ...tail] : kept));
    return [before, isLast ? '' : markEdit(text(lost), text(gained), style)];
  });
  return `“${pieces.filter(Boolean).join(' ')}”`;
}

/** Punctuation that ends both versions is no part of the edit. */
function markEdit(lost: string, gained: string, style: Style): string {
  const ending = /(?<=\w)[.,;:]$/.exec(lost)?.[0] ?? '';
  const shared = gained.endsWith(ending) && gained.length > 1 ? ending : '';
  const [from, to] = [lost, gained].map((text) => text.slice(0, text.length - shared.length));
  return [from && style.deleted(from), to && style.inserted(to)].filter(Boolean).join(' ') + shared;
}
