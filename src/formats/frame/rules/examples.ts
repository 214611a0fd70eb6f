import type { Examples, Files } from '../../../model/index.js';

export const ADDED = '  - added: 2026-05-10';
export const RESOLVED = '  - resolved: 2026-05-14';

/** A file below `frame/` for a rule's example, made of these lines. */
export function frameFile(path: string, ...lines: string[]): Files {
  return { [`frame/${path}`]: lines.join('\n') };
}

/** A `project.toml` with one track, whose entry ends in these lines. */
export function projectWith(...lines: string[]): Files {
  const head = ['[project]', 'name = "shop"', '', '[[tracks]]', 'id = "api"', 'name = "API"'];
  return frameFile('project.toml', ...head, ...lines);
}

export function project(...lines: string[]): Files {
  return projectWith('state = "active"', 'file = "tracks/api.md"', ...lines);
}

export function track(...lines: string[]): Files {
  return frameFile('tracks/api.md', ...lines);
}

export function backlog(...lines: string[]): Files {
  return track('## Backlog', '', ...lines);
}

/** A track with one task, and these lines below it. */
export function taskWith(...lines: string[]): Files {
  return backlog('- [ ] `API-002` Page the orders', ADDED, ...lines);
}

export function doneArchive(...lines: string[]): Files {
  return frameFile('archive/api.md', ...lines);
}

/** An `actors.toml` whose first actor is named laptop, and whose second has this line. */
export function twoActors(name: string): Files {
  const first = ['[actors.a]', 'name = "laptop"', 'state = "active"'];
  return frameFile('actors.toml', ...first, '', '[actors.b]', name, 'state = "active"');
}

/** A wrong and a right path in a `ref` or `spec`, beside the file doc/paging.md. */
export function pathExamples(field: string, wrong: string, right: string): Examples {
  return {
    given: { ...project(), 'doc/paging.md': '# Paging' },
    wrong: taskWith(`  - ${field}: «${wrong}»`),
    right: taskWith(`  - ${field}: ${right}`),
  };
}
