import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { textOfLines } from '../../text/wording.js';
import { LAYOUT } from './recognise/layout.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, 'openspec/changes/first-change', LAYOUT.isFeature);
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
    [`${folder}/.openspec.yaml`]: textOfLines(['schema: spec-driven']),
  };
}
