import type { TextFile, Value } from '../../../model/index.js';
import { statusOfFile } from '../../../readers/file-status.js';
import { frontMatterLength } from '../../../text/markdown/front-matter.js';
import { scanLines } from '../../../text/scan.js';

const STORY_HEADING = /^# +[^\p{L}\p{N}]{0,8}Story +([a-z]{0,9}-?\d[\w.-]*\w|\d)[\s*:.–—-]*(.*)/iu;

/** The top of a story's file. */
export interface StoryHead {
  /** From a first heading such as `# Story 2.3: Export a report`. Null if it has another. */
  readonly heading: {
    readonly line: number;
    readonly number: string;
    readonly title: string;
  } | null;
  readonly status: Value | null;
}

/** Does not parse the Markdown, as every file in a folder of stories is asked. */
export function readStoryHead(file: TextFile): StoryHead {
  const frontMatter = frontMatterLength(file.lines);
  const lines = scanLines(file.text);
  const index = lines.findIndex((text, at) => at >= frontMatter && text.startsWith('#'));
  const [, number, title = ''] = STORY_HEADING.exec(lines[index] ?? '') ?? [];
  return {
    heading: number === undefined ? null : { line: index + 1, number, title },
    status: statusOfFile(file),
  };
}
