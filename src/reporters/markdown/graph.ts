import { statusLabel, type DependencyGraph, type Task } from '../../model/index.js';
import { shortenAtWord } from '../../text/wording.js';
import { titleText } from '../excerpts.js';
import { oneLine } from '../inert.js';

const MOST_NODES = 30;
const MOST_EDGES = 100;

/** Light fills with dark text, so that they read in both of GitHub's themes. */
const STYLES = {
  done: 'fill:#dafbe1,stroke:#1a7f37',
  active: 'fill:#ddf4ff,stroke:#0969da',
  review: 'fill:#fbefff,stroke:#8250df',
  blocked: 'fill:#ffebe9,stroke:#cf222e',
  planned: 'fill:#f6f8fa,stroke:#59636e',
} as const;

/** A Mermaid graph of the changed tasks and their neighbours. */
export function showGraph(graph: DependencyGraph): string[] {
  const drawn = chooseNodes(graph);
  const names = new Map([...drawn].map((task, index) => [task, `t${index}`]));
  const arrows = graph.edges.flatMap(({ dependency, dependent }) => {
    const [from, to] = [names.get(dependency), names.get(dependent)];
    return from && to ? `${from} --> ${to}` : [];
  });
  if (arrows.length === 0) return [];

  const changed = graph.nodes.flatMap(({ task, changed }) =>
    changed ? (names.get(task) ?? []) : [],
  );
  const features = new Map(graph.nodes.map(({ task, feature }) => [task, feature]));
  const statements = [
    ...[...names].map(
      ([task, name]) => `${name}["${labelOf(task, features.get(task))}"]:::${styleOf(task)}`,
    ),
    ...arrows.slice(0, MOST_EDGES),
    ...Object.entries(STYLES).map(([name, style]) => `classDef ${name} ${style},color:#1f2328`),
    ...changed.map((name) => `style ${name} stroke-width:3px`),
  ];
  const isCut = drawn.size < graph.nodes.length || arrows.length > MOST_EDGES;
  const part = isCut
    ? ` Shown: ${drawn.size} of ${graph.nodes.length} tasks, and ${Math.min(arrows.length, MOST_EDGES)} of ${graph.edges.length} dependencies.`
    : '';
  return [
    `**Dependencies:** an arrow points to the task that waits, and changed tasks have a thick border.${part}`,
    ['```mermaid', 'flowchart LR', ...statements.map((line) => `  ${line}`), '```'].join('\n'),
  ];
}

/**
 * Chooses the tasks to draw. It adds both ends of a dependency together, so that no node stands
 * alone, and starts with the dependencies between changed tasks.
 */
function chooseNodes({ nodes, edges }: DependencyGraph): Set<Task> {
  const changed = new Set(nodes.filter((node) => node.changed).map(({ task }) => task));
  const ends = edges.map(({ dependency, dependent }) => [dependency, dependent]);
  const weight = (tasks: Task[]): number => tasks.filter((task) => changed.has(task)).length;
  const chosen = new Set<Task>();
  for (const tasks of ends.sort((a, b) => weight(b) - weight(a))) {
    const fresh = tasks.filter((task) => !chosen.has(task));
    if (chosen.size + fresh.length <= MOST_NODES) for (const task of fresh) chosen.add(task);
  }
  return chosen;
}

function labelOf(task: Task, feature?: string | null): string {
  const name = [task.id?.text, titleText(task.title)].filter(Boolean).join(' ') || 'untitled';
  // Mermaid shows a numbered entity as text, and gives any other punctuation a meaning.
  const asText = (text: string): string =>
    oneLine(shortenAtWord(text, 40)).replace(
      /[!-/:-@[-`{-~¶°ß\ufb02]/g,
      (mark) => `#${mark.charCodeAt(0)};`,
    );
  return [feature ?? '', name, statusLabel(task) ?? ''].filter(Boolean).map(asText).join('<br>');
}

function styleOf({ state }: Task): keyof typeof STYLES {
  return state === null || state === 'todo' || state === 'dropped' ? 'planned' : state;
}
