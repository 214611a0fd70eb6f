import type { NamedTask, Outcome } from '../model/index.js';
import { briefOf } from './brief/index.js';
import { terminalTitle } from './excerpts.js';
import { oneLine } from './inert.js';
import { criteriaOf, describeStanding, MOST_NAMED_TASKS, tickOf } from './named-tasks.js';
import { painter, type Paint } from './terminal.js';
import { describeChanges, terminalStyle } from './text-changes.js';
import { renderFindings } from './text-findings.js';

/** The report for a terminal, with what a change does to the tasks. */
export function renderText(outcome: Outcome, { colour = false } = {}): string {
  const paint = painter(colour);
  const brief = briefOf(outcome);
  const style = terminalStyle((text) => paint('bold', text));
  const blocks = [
    outcome.named.slice(0, MOST_NAMED_TASKS).flatMap((each) => describeNamed(each, paint)),
    describeChanges(brief, style),
  ];
  return renderFindings(outcome, { colour }, { blocks, concerns: brief.concerns.length });
}

function describeNamed(named: NamedTask, paint: Paint): string[] {
  const { task, board } = named;
  const name = `${task.id?.text ?? ''} ${terminalTitle(task.title)}${board.isFeature ? ` in ${board.name}` : ''}`;
  return [
    `${paint('bold', 'For')} ${oneLine(`${name}: ${describeStanding(named)}`)}`,
    ...criteriaOf(named).map((each) => `  ${tickOf(each)} ${oneLine(terminalTitle(each.text))}`),
  ];
}
