import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { textOfLines } from '../../text/wording.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, 'openspec/changes/first-change');
  return {
    [`${folder}/tasks.md`]: textOfLines([
      '## 1. Proposal',
      '',
      "- [x] 1.1 Create the change's folder",
      '- [ ] 1.2 Describe the change in proposal.md',
      '',
      '## 2. Implementation',
      '',
      '- [ ] 2.1 Replace these tasks with your own',
    ]),
    [`${folder}/proposal.md`]: textOfLines([
      '## Why',
      '',
      'Say what problem the change solves, and why it is worth solving now.',
      '',
      '## What Changes',
      '',
      '- List what is added, altered or removed.',
    ]),
  };
}
