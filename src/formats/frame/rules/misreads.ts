import type { Rule, TextFile } from '../../../model/index.js';
import { misreadRule } from '../../../rules/misread.js';
import { isMarkdown } from '../../../text/paths.js';
import type { FrameBoard } from '../board.js';
import { backlog, project, taskWith } from './examples.js';

const misread = misreadRule({
  format: 'frame',
  tool: 'frame',
  quirks: ['bom', 'cr', 'utf-16', 'windows-1252', 'no-break-space'],
  examples: {
    given: project(),
    wrong: backlog('«-\u00a0[ ] `API-002` Page the orders»'),
    right: taskWith(),
  },
});

export const toolMisreads: Rule<FrameBoard> = {
  ...misread,
  check: ({ board }) =>
    misread.check({ board: { ...board, files: board.files.map(withHarmfulQuirks) }, change: null }),
};

/** A byte-order mark hides the first line of a track, but TOML readers skip it. */
function withHarmfulQuirks(file: TextFile): TextFile {
  if (isMarkdown(file.path)) return file;
  return { ...file, quirks: file.quirks.filter(({ kind }) => kind !== 'bom') };
}
