import type { Files, StarterOptions } from '../../model/index.js';
import { starterIds } from '../../readers/own-lists.js';
import { textOfLines } from '../../text/wording.js';

export function starter({ path = 'TASKS.md', prefix }: StarterOptions): Files {
  const [first, second] = starterIds(prefix);
  const lines = [
    '# Tasks',
    '',
    '| ID | Task | Status | Depends on |',
    '| --- | --- | --- | --- |',
    `| ${first} | Start a table of tasks | Done | |`,
    `| ${second} | Replace these rows with your own | To do | ${first} |`,
  ];
  return { [path]: textOfLines(lines) };
}
