// What shows that a file is a checklist. These tests go by the text, as the parser is not loaded yet.
import type { NearMiss, TextFile } from '../../model/index.js';
import {
  hasLikelyName,
  isPlaceholderText,
  isSample,
  mayBeOwnList,
} from '../../readers/own-lists.js';
import { scanLines } from '../../text/scan.js';

/** Looser than the parser: it does not know code from prose. */
export const BOX = /(?:^|[ \t>])(?:[-*+]|\d[.)])[ \t]*\\?\[ {0,3}(?:x {0,3})?\\?\]/im;
const BARE_BOX = /^ *\[[ x]?\] +\S/i;
const LIST_NAME = /(?:^|\/)(?:todo|tasks|tasklist|roadmap)\.md$/i;
/** Spec Kit's design of a feature, whose boxes are gates. */
const DESIGN = /(?:^|\/)specs\/.+\/plan\.md$/;
/** Many a guide has a box or two. */
const FEWEST_BOXES_ELSEWHERE = 3;

export function hasBoxOutsideCode({ text }: TextFile): boolean {
  return BOX.test(text) && scanLines(text).some((line) => BOX.test(line));
}

/** Some people commit the form as it was installed, with a title such as `# Task Plan: [Brief Description]`. */
export function isFilledPlan(file: TextFile): boolean {
  const title = /^# +(?:[^:[\n]*: *)?(.*)/m.exec(file.text)?.[1] ?? '';
  return !isSample(file.path) && !isPlaceholderText(title.trim()) && hasBoxOutsideCode(file);
}

export function nearMiss(file: TextFile): NearMiss | null {
  const { path, text } = file;
  if (LIST_NAME.test(path) && scanLines(text).some((line) => BARE_BOX.test(line))) {
    const hint = 'Start each item with "- ", as in "- [ ] Task".';
    return { reason: 'has boxes that are in no list', hint, isMalformed: true };
  }
  if (!mayBeOwnList(path) || DESIGN.test(path) || !isFilledPlan(file)) return null;
  const boxes = scanLines(text).filter((line) => BOX.test(line)).length;
  const isList = boxes >= (hasLikelyName(path) ? 1 : FEWEST_BOXES_ELSEWHERE);
  return isList ? { reason: 'has checkboxes, but not a name such as TODO.md' } : null;
}
