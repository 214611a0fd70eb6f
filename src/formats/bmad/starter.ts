import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { textOfLines } from '../../text/wording.js';
import { isStoryFolder } from './recognise/layout.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, '_bmad-output/implementation-artifacts', isStoryFolder);
  return {
    [`${folder}/sprint-status.yaml`]: textOfLines([
      'development_status:',
      '  epic-1: in-progress',
      '  1-1-plan-the-work: in-progress',
      '  1-2-write-the-next-story: backlog',
      '  epic-1-retrospective: optional',
    ]),
    [`${folder}/1-1-plan-the-work.md`]: textOfLines([
      ...['# Story 1.1: Plan the work', '', 'Status: in-progress', ''],
      ...['## Acceptance Criteria', '', '1. The tracker lists the stories that are planned', ''],
      ...['## Tasks / Subtasks', '', '- [x] Task 1: Start a tracker (AC: 1)'],
      '- [ ] Task 2: Replace these stories with your own (AC: 1)',
    ]),
  };
}
