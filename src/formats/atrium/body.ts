import { LimitError, type Fault, type TextFile, type Value } from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { valueAt } from '../../text/locate.js';
import { fenceTest, readMarkdown } from '../../text/markdown/index.js';
import { unreadableFault } from '../../text/text-file.js';

export const COMMENT_PARTS = ['Reasoning', 'Changes'];

/** A bullet under the Comments heading that opens with a name in brackets. */
export interface AgentComment extends Value {
  /** The indent of each labelled bullet that follows it, by its label in lower case. */
  readonly indents: ReadonlyMap<string, string>;
}

const OPENING = /^- \*\*\[[^\]\n]*\](?:\*\*:|:\*\*)/m;
const LABELLED_BULLET = /^([ \t]*)[-*+] +\*\*(\w+):?\*\*/;

/** The body is free text, so it is parsed only if it may hold an agent's comment or a conflict. */
export function readBody(file: TextFile): { comments: AgentComment[]; faults: Fault[] } {
  try {
    const faults = findConflicts(file, fenceTest(file));
    const hasComments = faults.length === 0 && OPENING.test(file.text);
    return { comments: hasComments ? readComments(file) : [], faults };
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown;
    return { comments: [], faults: [unreadableFault(thrown.path, thrown.line, thrown.message)] };
  }
}

function readComments(file: TextFile): AgentComment[] {
  const { headings, visibleLines } = readMarkdown(file, (compute, input) => compute(input));
  const heading = headings.find(({ content }) => content.text.toLowerCase() === 'comments');
  if (!heading) return [];
  const next = headings.find(({ line, depth }) => line > heading.line && depth <= heading.depth);
  const section = visibleLines.slice(heading.line, next && next.line - 1);

  const comments: AgentComment[] = [];
  let indents: Map<string, string> | null = null;
  for (const [index, text] of section.entries()) {
    const [, indent = '', label] = LABELLED_BULLET.exec(text) ?? [];
    if (OPENING.test(text)) {
      indents = new Map();
      comments.push({ ...valueAt(file, heading.line + index + 1), indents });
    } else if (label !== undefined) {
      if (!indents?.has(label.toLowerCase())) indents?.set(label.toLowerCase(), indent);
    } else if (/^[-*+] /.test(text)) indents = null;
  }
  return comments;
}
