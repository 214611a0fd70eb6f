import { misreadRule } from '../../../rules/factories/misread.js';
import { isMarkdown } from '../../../text/paths.js';
import type { FrameBoard } from '../board.js';
import { backlog, project, taskWith } from './examples.js';

export const toolMisreads = misreadRule<FrameBoard>({
  id: 'frame/tool-misreads',
  tool: 'frame',
  quirks: ['bom', 'cr', 'utf-16le', 'utf-16be', 'windows-1252', 'no-break-space'],
  // A byte-order mark hides the first line of a track, but TOML readers skip it.
  exposed: ({ files }) =>
    files.map(({ file }) => ({
      file,
      isHarmful: (kind) => kind !== 'bom' || isMarkdown(file.path),
    })),
  examples: {
    given: project(),
    wrong: backlog('«-\u00a0[ ] `API-002` Page the orders»'),
    right: taskWith(),
  },
});
