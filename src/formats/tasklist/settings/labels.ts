// The fixed words of the format: table headings, column names and labels.

export const TABLE_TITLES = ['Current Tasks', 'Completed Tasks'] as const;
export type TableTitle = (typeof TABLE_TITLES)[number];

export const COLUMN_NAMES = {
  id: ['id', 'taskid'],
  description: ['description', 'title', 'task'],
  status: ['status'],
  priority: ['priority'],
  assignee: ['assignee'],
  rating: ['reviewrating', 'rating'],
};
export type Column = keyof typeof COLUMN_NAMES;

/** Ignores letter case, markup and decoration such as a number or an emoji. */
export function tableTitleOf(heading: string): TableTitle | undefined {
  const letters = heading.toLowerCase().replace(/[^\p{L}]/gu, '');
  return TABLE_TITLES.find((title) => title.toLowerCase().replace(' ', '') === letters);
}

/** The labels that the format gives a meaning. */
export const LABELS = {
  description: 'Description',
  status: 'Status',
  priority: 'Priority',
  rating: 'Review Rating',
  assignee: 'Assignee',
  dependencies: 'Dependencies',
  subtasks: 'Subtasks',
  kpis: 'Code Quality KPIs',
  complexity: 'Complexity Assessment',
  errorHandling: 'Error Handling',
  approach: 'Task-Specific Approach',
  errorReporting: 'Error Reporting',
} as const;

export const TEST_SECTIONS = ['ExUnit Test Requirements', 'Integration Test Scenarios'];

export const TYPESPEC_SECTIONS = [
  'Typespec Requirements',
  'TypeSpec Documentation',
  'TypeSpec Verification',
];

export const COMPLETED_SECTIONS = [
  'Implementation Notes',
  LABELS.complexity,
  'Maintenance Impact',
  'Error Handling Implementation',
];

/** What a task must say, word for word, when no reference stands for its error handling. */
export const ERROR_HANDLING_LINES = [
  '**Error Handling**',
  '**Core Principles**',
  '- Pass raw errors',
  '- Use {:ok, result} | {:error, reason}',
  '- Let it crash',
  '**Error Implementation**',
  '- No wrapping',
  '- Minimal rescue',
  '- function/1 & /! versions',
  '**Error Examples**',
  '- Raw error passthrough',
  '- Simple rescue case',
  '- Supervisor handling',
  '**GenServer Specifics**',
  '- Handle_call/3 error pattern',
  '- Terminate/2 proper usage',
  '- Process linking considerations',
];

/** A label without its asterisks and colon. */
export function bareLabel(label: string): string {
  const text = (label.includes('*') ? label.replaceAll('*', '') : label).trim();
  return text.endsWith(':') ? text.slice(0, -1) : text;
}

/** Labels match in any letter case. */
export function keyOf(label: string): string {
  return bareLabel(label).toLowerCase();
}

const USUAL_NAMES = new Map([
  ['due date', 'due'],
  ['deadline', 'due'],
  ['labels', 'tags'],
]);

/** The name in `Task.fields` of a team's own column or label. */
export function fieldName(label: string): string {
  return USUAL_NAMES.get(keyOf(label)) ?? keyOf(label);
}

export function bold(label: string): string {
  return `**${label}**`;
}
