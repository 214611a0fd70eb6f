import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { textOfLines } from '../../text/wording.js';
import { LAYOUT } from './recognise.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, '.kiro/specs/first-spec', LAYOUT.isFeature);
  return {
    [`${folder}/tasks.md`]: textOfLines([
      '# Implementation Plan',
      '',
      '- [ ] 1. Plan the work',
      "  - [x] 1.1 Create the spec's folder",
      '  - [ ] 1.2 Replace these tasks with your own',
      '    - _Requirements: 1.1_',
      '  - [ ]* 1.3 Mark an optional task with a star',
    ]),
    [`${folder}/requirements.md`]: textOfLines([
      '# Requirements Document',
      '',
      '## Requirements',
      '',
      '### Requirement 1',
      '',
      '**User Story:** As a developer, I want a plan, so that I know what to build next.',
      '',
      '#### Acceptance Criteria',
      '',
      '1. WHEN work starts THEN the plan SHALL list its tasks',
    ]),
  };
}
