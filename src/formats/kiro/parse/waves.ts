import type { Memo, ParserProblem, TextFile, Value } from '../../../model/index.js';
import { lineOf, locate, locateLine, textBetween } from '../../../text/locate.js';
import { readMarkdown, type Literal } from '../../../text/markdown/index.js';

const GRAPH_HEADING = /task dependency graph/i;
const SHAPE = '{ "waves": [{ "id": 0, "tasks": ["1.1"] }] }';

export interface Graph {
  /** The ids in each wave, in the order in which the waves run. */
  readonly waves: readonly (readonly Value[])[];
  readonly problems: readonly ParserProblem[];
}

/** Reads the JSON block under `## Task Dependency Graph`. */
export function readGraph(file: TextFile, memo: Memo): Graph {
  const block = findBlock(file, memo);
  if (!block) return { waves: [], problems: [] };
  const unusable = (value: string, found: string): Graph => {
    const message = `${found}, so Kiro cannot run the tasks in waves. Write it as ${SHAPE}.`;
    const at = locateLine(file, block.line);
    return { waves: [], problems: [{ rule: 'kiro/tool-misreads', at, value, message }] };
  };

  let json: unknown;
  try {
    json = JSON.parse(contentOf(file, block));
  } catch {
    return unusable('json', 'The dependency graph is not valid JSON');
  }
  const waves = arrayIn(json, 'waves')?.map((wave) => arrayIn(wave, 'tasks'));
  if (!waves?.every((tasks) => tasks !== null)) {
    return unusable('shape', 'The waves of the dependency graph do not each have a "tasks" array');
  }
  const places = placesOfStrings(file, block);
  const toValue = (id: unknown): Value[] =>
    typeof id === 'string' || typeof id === 'number'
      ? [
          {
            text: String(id).replace(/[.*]+$/, ''),
            at: places.get(String(id)) ?? locateLine(file, block.line),
          },
        ]
      : [];
  return { waves: waves.map((tasks) => tasks.flatMap(toValue)), problems: [] };
}

/** The section may hold a diagram too, or only that. */
function findBlock(file: TextFile, memo: Memo): Literal | undefined {
  const { headings, literals } = readMarkdown(file, memo);
  const heading = headings.find(({ content }) => GRAPH_HEADING.test(content.text));
  if (!heading) return undefined;
  const next = headings.find(({ line, depth }) => line > heading.line && depth <= heading.depth);
  return literals
    .filter(({ line }) => line > heading.line && line < (next?.line ?? Infinity))
    .filter(({ kind, closed }) => kind === 'fence' && closed)
    .find((block) => /^\s*[[{]/.test(contentOf(file, block)) && mayHoldWaves(file, block));
}

function mayHoldWaves(file: TextFile, block: Literal): boolean {
  return /json/i.test(lineOf(file, block.line)) || contentOf(file, block).includes('waves');
}

function contentOf(file: TextFile, { line, endLine }: Literal): string {
  return textBetween(file, line + 1, endLine - 1);
}

function arrayIn(json: unknown, key: string): unknown[] | null {
  const value: unknown = typeof json === 'object' && json !== null ? Reflect.get(json, key) : null;
  return Array.isArray(value) ? value : null;
}

/** Where each short string first stands, since `JSON.parse` keeps no places. */
function placesOfStrings(file: TextFile, block: Literal): Map<string, Value['at']> {
  const places = new Map<string, Value['at']>();
  for (let line = block.line + 1; line < block.endLine; line++) {
    for (const { 1: text = '', index } of lineOf(file, line).matchAll(/"([^"]{0,40})"/g)) {
      if (!places.has(text))
        places.set(text, locate(file, line, index + 1, index + 1 + text.length));
    }
  }
  return places;
}
