import type { Rule } from '../../../model/index.js';
import { quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { checkSyntax } from './checks.js';
import { blankLinesFile, markerFile } from './examples.js';

export const freeText: Rule<EmbridgeBoard> = {
  id: 'embridge/free-text',
  description: 'Prose follows an item.',
  why: 'Tools drop the line, and lose it when they write the file back.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', '«Ask for a second factor»'),
    right: markerFile('- [ ] Log in', '"Ask for a second factor"'),
  },
  check: checkSyntax('free-text', ({ text }) => ({
    message: `${quote(text)} is dropped. ${hintForProse(text)}`,
  })),
};

export const sectionText: Rule<EmbridgeBoard> = {
  id: 'embridge/section-text',
  description: "Prose stands directly under a list's heading.",
  why: 'Tools drop the line, and the fields below it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('# Doing', '«Three at most»', '- [ ] Log in'),
    right: markerFile('# Doing', '"Three at most"', '- [ ] Log in'),
  },
  check: checkSyntax('section-text', ({ text }) => ({
    message: `${quote(text)} is dropped. ${hintForProse(text)}`,
  })),
};

function hintForProse(text: string): string {
  if (text.startsWith('#')) return 'Only "# Title" at the start of a line begins a list.';
  if (text.startsWith('<!--')) return 'Move the comment to the start or end of the file.';
  return 'Put it in double quotes, directly below its item or heading, to make it a description.';
}

export const strayMetadata: Rule<EmbridgeBoard> = {
  id: 'embridge/stray-metadata',
  description: 'Fields or a description do not stand directly below an item or heading.',
  why: 'After a blank line, a comment or prose they belong to nothing, and tools drop them.',
  severity: 'warning',
  tags: ['syntax', 'compatibility'],
  examples: {
    wrong: markerFile('- [ ] Log in', '> Needs a design', '«prio: high»'),
    right: markerFile('- [ ] Log in', 'prio: high', '> Needs a design'),
  },
  check: checkSyntax('stray-metadata', ({ text }) => ({
    message: `${quote(text)} is dropped. Put fields and descriptions directly below their item, above any blank line, comment or prose.`,
  })),
};

export const orphanComment: Rule<EmbridgeBoard> = {
  id: 'embridge/orphan-comment',
  description: 'In blank-lines mode, a comment is cut off from its item.',
  why: 'A blank line ends the item, so tools drop the comment.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: blankLinesFile('Log in', '', '«> Needs a design»'),
    right: blankLinesFile('Log in', '> Needs a design'),
  },
  check: checkSyntax('orphan-comment', ({ text }) => ({
    message: `the comment ${quote(text)} is dropped. Put it below its item with no blank line between.`,
  })),
};

export const droppedLine: Rule<EmbridgeBoard> = {
  id: 'embridge/dropped-line',
  description: 'A comment or description has no item to belong to.',
  why: "Tools drop it, and Embridge's validator says nothing.",
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('# Doing', '«> Needs a design»', '- [ ] Log in'),
    right: markerFile('# Doing', '- [ ] Log in', '> Needs a design'),
  },
  check: checkSyntax('dropped-line', ({ text }) => ({
    message: `${quote(text)} belongs to no item and is dropped. Put it directly below one.`,
  })),
};
