import type { ParserProblem, Location, TextFile } from '../../../model/index.js';
import { isTable, readToml, tableEntries } from './toml.js';

/** A working copy that issues ids under its own token. */
export interface Actor {
  readonly token: string;
  readonly name: string;
  readonly at: Location;
}

export interface Registry {
  readonly active: readonly Actor[];
  readonly problems: readonly ParserProblem[];
}

export async function readActors(file: TextFile): Promise<Registry> {
  const toml = await readToml(file);
  const active = tableEntries(toml.root?.actors).flatMap(([token, actor]) =>
    isTable(actor) && actor.state === 'active' && typeof actor.name === 'string'
      ? [{ token, name: actor.name, at: toml.locate('actors', token, 'name') }]
      : [],
  );
  // frame still reads the tasks when `actors.toml` is broken.
  return {
    active,
    problems: toml.problems.map((problem) => ({ ...problem, severity: 'warning' })),
  };
}
