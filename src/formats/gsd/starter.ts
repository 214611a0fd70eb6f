import type { Files, StarterOptions } from '../../model/index.js';
import { starterFolder } from '../../readers/features.js';
import { fileNameOf } from '../../text/paths.js';
import { textOfLines } from '../../text/wording.js';
import { REQUIREMENTS, ROADMAP } from './recognise.js';

export function starter(options: StarterOptions): Files {
  const folder = starterFolder(options, '.planning', (path) => fileNameOf(path) === '.planning');
  return {
    [`${folder}/${ROADMAP}`]: textOfLines([
      ...[
        '# Roadmap',
        '',
        '## Phases',
        '',
        '- [ ] **Phase 1: Planning** - The work is laid out',
        '',
      ],
      ...['## Phase Details', '', '### Phase 1: Planning', ''],
      ...['**Requirements**: PLAN-01', '**Plans**: 2 plans', ''],
      '- [x] 01-01-PLAN.md — Start a roadmap',
      '- [ ] 01-02-PLAN.md — Replace this phase with your own',
      ...['', '## Progress', ''],
      '| Phase       | Plans Complete | Status      | Completed |',
      '| ----------- | -------------- | ----------- | --------- |',
      '| 1. Planning | 1/2            | In Progress | -         |',
    ]),
    [`${folder}/${REQUIREMENTS}`]: textOfLines([
      ...[
        '# Requirements',
        '',
        '- [ ] **PLAN-01**: The roadmap holds the work that is planned',
        '',
      ],
      ...['## Traceability', ''],
      '| Requirement | Phase   | Status  |',
      '| ----------- | ------- | ------- |',
      '| PLAN-01     | Phase 1 | Pending |',
    ]),
  };
}
