import { unique, type Requirement, type TextFile } from '../../../model/index.js';
import type { BoxItem } from '../../../readers/boxes/index.js';
import { paragraphFrom } from '../../../readers/paragraphs.js';
import { locateLine } from '../../../text/locate.js';

const NUMBER = String.raw`\d{1,6}(?:-\d{3})?[a-z]?`;
/** `- **FR-003**: …`, perhaps with a label before the colon. */
const FUNCTIONAL = new RegExp(
  String.raw`^ {0,4}[-*+] +\*\*(FR-${NUMBER})\b(?:[:：]?\*\*[:：]?|[:：])? *`,
);
const STORY = /^ {0,3}#{2,4} [^\p{L}\d]*user story\W{0,3}(\d{1,4})\b[\s:.—–-]*/iu;
/** What the template puts after a story's title. Changing it rewords nothing. */
const PRIORITY = /\s*\(Priority:.*/i;
/** One citation, `FR-001..FR-004` or `FR-001–004` for a range, or `FR-001/002` for several. */
const CITATION = new RegExp(
  String.raw`\bFR-(${NUMBER})(?:(?:\.{2,3}|…| ?[–—] ?|-(?=FR)| (?:to|through|-) (?=FR))(?:FR-)?(\d{1,6})|((?:(?:\/|, ?)\d{3}[a-z]?)+))?`,
  'g',
);
/** `US1`, `User Story 2 + 3` or `Stories 1, 2 and 4`. */
const STORY_CITATION = /\b(?:US-?|[Ss]tor(?:y|ies) )\d{1,4}(?:(?: ?[+&,/] ?| and )\d{1,4}\b)*/g;
const LONGEST_RANGE = 200;

/** The user stories and `FR-` items of spec.md. Of two with one number, the first counts. */
export function readRequirements(spec: TextFile): Requirement[] {
  const byKey = new Map<string, Requirement>();
  for (const [index, source] of spec.lines.entries()) {
    const line = index + 1;
    const [label, id] = FUNCTIONAL.exec(source) ?? [];
    const [heading, story] = STORY.exec(source) ?? [];
    const key = id ? keyOf(id.slice('FR-'.length)) : story && storyKey(story);
    if (!key || byKey.has(key)) continue;
    const text = label
      ? paragraphFrom(spec, line, label.length)
      : source.slice(heading?.length).replace(PRIORITY, '').trim();
    byKey.set(key, {
      key,
      id: id ?? `User Story ${story ?? ''}`,
      text,
      at: locateLine(spec, line),
    });
  }
  return [...byKey.values()];
}

/** The keys of the requirements that an item cites in its text, its tags or the headings above it. */
export function citationsIn({ text, headings }: BoxItem, tags: readonly string[]): string[] {
  const labels = [...tags, ...headings.map(({ content }) => content.text)].join(' ');
  const stories = labels.match(STORY_CITATION)?.join(' ').match(/\d+/g) ?? [];
  const cited = [...`${labels} ${text}`.matchAll(CITATION)];
  const numbers = cited.flatMap(([, first = '', last, others = '']) => {
    const start = parseInt(first, 10);
    const length = Math.min(Number(last ?? 0) - start, LONGEST_RANGE);
    const range = Array.from({ length }, (_, step) => String(start + step + 1));
    return [first, ...range, ...(others.match(/\w+/g) ?? [])];
  });
  return unique([...numbers.map(keyOf), ...stories.map(storyKey)]);
}

function keyOf(number: string): string {
  return `FR-${number.replace(/^0+(?=\d)/, '')}`;
}

function storyKey(number: string): string {
  return `US${Number(number)}`;
}
