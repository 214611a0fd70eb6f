import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { textOfLines } from '../../text/wording.js';
import { isUsualPlace } from './recognise.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, 'specs/001-first-feature', isUsualPlace);
  return {
    [`${folder}/tasks.md`]: textOfLines([
      '# Tasks: First feature',
      '',
      '## Phase 1: Setup',
      '',
      "- [x] T001 Create the feature's folder",
      '',
      '## Phase 2: User Story 1 - Plan the work (Priority: P1)',
      '',
      '- [ ] T002 [US1] Describe the feature in spec.md',
      '- [ ] T003 [US1] Replace these tasks with your own (depends on T002)',
    ]),
    [`${folder}/spec.md`]: textOfLines([
      '# Feature Specification: First feature',
      '',
      '## User Scenarios',
      '',
      '### User Story 1 - Plan the work (Priority: P1)',
      '',
      'Say who needs the feature, and what they can do once it is built.',
    ]),
  };
}
