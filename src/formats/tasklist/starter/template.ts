import { unique } from '../../../model/index.js';
import {
  bold,
  COMPLETED_SECTIONS,
  ERROR_HANDLING_LINES,
  LABELS,
  TEST_SECTIONS,
  TYPESPEC_SECTIONS,
} from '../settings/labels.js';
import { METRIC_KEYS, METRICS } from '../settings/metrics.js';
import type { Category } from '../settings/presets.js';
import { ratingConvention } from '../settings/ratings.js';
import type { Settings } from '../settings/resolve.js';
import { GENERAL_TITLES, PROMPTS, TITLES } from './prompts.js';

export type TaskIds = Readonly<Record<'done' | 'active' | 'planned', string>>;

interface Sample {
  readonly id: string;
  readonly title: string;
  readonly status: string;
  readonly priority: string;
  readonly rating: string | undefined;
  readonly dependency: string;
  /** The paragraphs at the end of this task's block. */
  readonly closing: readonly string[];
}

const field = (label: string, value: string): string => `${bold(label)}: ${value}`;
const prompt = (label: string): string => field(label, PROMPTS.get(label) ?? 'Fill this in.');

/** A list of three tasks that shows each part of the format that the settings ask for. */
export function writeTemplate(
  ids: TaskIds,
  category: Category | undefined,
  settings: Settings,
): string {
  const isElixir = settings.preset !== 'generic';
  const [done, active, planned] = samples(ids, category, settings, isElixir);
  const shared = isElixir ? sharedDefinitions(settings) : new Map<string, string[]>();
  const uses = [...shared.keys()].filter((name) => name !== 'error-handling-subtask');
  const sections = unique([
    ...settings.extraFields,
    ...(category?.sections ?? []),
    ...(category?.documented ?? []),
  ]).map(prompt);

  const block = (task: Sample): string[] => [
    `### ${task.id}: ${task.title}`,
    field(LABELS.description, 'Say what is to be done, and why.'),
    field(LABELS.status, task.status),
    field(LABELS.priority, task.priority),
    field(LABELS.dependencies, task.dependency),
    ...sections,
    ...(isElixir ? [uses.map((name) => `{{${name}}}`).join('\n')] : []),
    ...task.closing.filter((paragraph) => !sections.includes(paragraph)),
  ];
  const paragraphs = [
    '# Tasks',
    '## Current Tasks',
    table([active, planned]),
    '## Completed Tasks',
    table([done]),
    '## Task Details',
    ...[active, planned, done].flatMap(block),
    ...(isElixir ? ['## References'] : []),
    ...[...shared].flatMap(([name, lines]) => [`## #{{${name}}}`, lines.join('\n')]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function samples(
  ids: TaskIds,
  category: Category | undefined,
  settings: Settings,
  isElixir: boolean,
): [Sample, Sample, Sample] {
  const { roles, priorities } = settings;
  const titles = TITLES.get(category?.name ?? '') ?? GENERAL_TITLES;
  const usual = priorities[Math.floor(priorities.length / 2)] ?? '';
  const common = { priority: usual, rating: undefined, closing: [] };
  const rating = sampleRating(settings);
  const done = {
    ...common,
    id: ids.done,
    title: titles[0],
    status: roles.done,
    rating,
    dependency: 'None',
    closing: [
      ...(isElixir ? COMPLETED_SECTIONS.map(prompt) : []),
      ...(rating ? [field(LABELS.rating, rating)] : []),
    ],
  };
  const active = {
    ...common,
    id: ids.active,
    title: titles[1],
    status: roles.active ?? roles.planned,
    dependency: ids.done,
    closing: [
      `#### 1. Write the simplest version (${ids.active}-1)`,
      field(LABELS.status, roles.planned),
      ...(isElixir ? ['{{error-handling-subtask}}'] : []),
    ],
  };
  const planned = {
    ...common,
    id: ids.planned,
    title: titles[2],
    status: roles.planned,
    dependency: ids.active,
    closing: [
      bold(LABELS.subtasks),
      `- [ ] Agree on the scope [${ids.planned}a]\n- [ ] Do the work [${ids.planned}b]`,
    ],
  };
  return [done, active, planned];
}

/**
 * A rating for the finished task. Undefined if the team's pattern allows none of the usual forms.
 */
function sampleRating(settings: Settings): string | undefined {
  const convention = ratingConvention(settings);
  return ['4.5', '4', '4/5', '8/10', 'A', 'pass'].find((text) => convention.accepts(text));
}

function table(tasks: readonly Sample[]): string {
  const header = ['ID', 'Description', 'Status', 'Priority', 'Assignee', 'Review Rating'];
  const rows = tasks.map(({ id, title, status, priority, rating = '-' }) => {
    return [id, title, status, priority, '-', rating];
  });
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function sharedDefinitions({ limits }: Settings): Map<string, string[]> {
  const kpis = METRIC_KEYS.filter((key) => METRICS[key].required).map(
    (key) => `- ${METRICS[key].name}: ${limits[key] ?? 1}`,
  );
  // A label right under a bullet would render as part of that bullet.
  const spaced = (lines: string[]): string[] =>
    lines.map((line, index) => (index > 0 && line.startsWith('**') ? `\n${line}` : line));
  const subtask = [LABELS.approach, LABELS.errorReporting].map(prompt);
  return new Map([
    ['test-requirements', spaced(TEST_SECTIONS.map(prompt))],
    ['typespec-requirements', spaced(TYPESPEC_SECTIONS.map(prompt))],
    ['standard-kpis', [bold(LABELS.kpis), ...kpis]],
    ['error-handling', spaced(ERROR_HANDLING_LINES)],
    ['error-handling-subtask', spaced([bold(LABELS.errorHandling), ...subtask])],
  ]);
}
