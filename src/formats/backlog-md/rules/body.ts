import type { Problem, Rule } from '../../../model/index.js';
import { checkedTasks } from '../../../rules/checked-tasks.js';
import { BACKLOG_CONFIG } from '../../../rules/examples.js';
import { almostBoxRule } from '../../../rules/factories/almost-box.js';
import { locateLine } from '../../../text/locate.js';
import { subject } from '../../../text/wording.js';
import type { BacklogBoard, UnbalancedMarker } from '../board.js';
import { isChecklist } from '../parse/checklists.js';
import { mailTask, withCriteria } from './examples.js';

export const checklistMarkersMalformed: Rule<BacklogBoard> = {
  id: 'backlog-md/checklist-markers-malformed',
  description: 'The markers around the acceptance criteria or definition of done do not balance.',
  why: 'Backlog.md shows none of the items and refuses to edit the list.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: withCriteria('To Do', '«<!-- AC:BEGIN -->»', '- [ ] #1 Bounces are logged'),
    right: withCriteria(
      'To Do',
      '<!-- AC:BEGIN -->',
      '- [ ] #1 Bounces are logged',
      '<!-- AC:END -->',
    ),
  },
  check: ({ board }) => unbalancedMarkers(board, isChecklist),
};

const notes = (...lines: string[]): Record<string, string> =>
  mailTask('To Do', '---', '## Implementation Notes', '<!-- SECTION:NOTES:BEGIN -->', ...lines);

export const sectionMarkersMalformed: Rule<BacklogBoard> = {
  id: 'backlog-md/section-markers-malformed',
  description: 'The markers around a section of text do not balance.',
  why: 'Backlog.md may hide part of the text, or drop it on the next edit.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: notes('«<!-- SECTION:NOTES:BEGIN -->»', 'Retry twice.', '<!-- SECTION:NOTES:END -->'),
    right: notes('Retry twice.', '<!-- SECTION:NOTES:END -->'),
  },
  check: ({ board }) => unbalancedMarkers(board, (name) => !isChecklist(name)),
};

export const checklistItemIgnored = almostBoxRule<BacklogBoard>({
  id: 'backlog-md/checklist-item-ignored',
  why: 'It looks like a criterion on GitHub, but Backlog.md neither shows nor counts it.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: withCriteria('To Do', '«- [X] »Bounces are logged'),
    right: withCriteria('To Do', '- [x] Bounces are logged'),
  },
  tool: 'Backlog.md',
  *find(board) {
    for (const task of checkedTasks(board)) {
      for (const { opening, kind, content } of task.ignoredBoxes) {
        const proper = kind === 'ticked' ? '- [x] ' : '- [ ] ';
        yield { task, opening, at: opening.at, value: content.text, correction: { proper } };
      }
    }
  },
});

function* unbalancedMarkers(
  board: BacklogBoard,
  wanted: (name: string) => boolean,
): Iterable<Problem> {
  for (const task of checkedTasks(board)) {
    for (const marker of task.unbalancedMarkers.filter(({ name }) => wanted(name))) {
      const message = `${subject(task)}: ${describe(marker)}`;
      yield { task, at: locateLine(task.file, marker.line), value: marker.name, message };
    }
  }
}

function describe({ name, kind }: UnbalancedMarker): string {
  switch (kind) {
    case 'repeated':
      return `${name}:BEGIN comes again before ${name}:END. Keep one pair of markers.`;
    case 'unopened':
      return `${name}:END has no ${name}:BEGIN above it. Add that marker or delete this one.`;
    case 'unclosed':
      return `${name}:BEGIN is never closed. End the section with <!-- ${name}:END -->.`;
  }
}
