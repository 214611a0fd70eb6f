// The benchmark's command line: npm run bench -- [PART...] [--row TEXT]... [--seconds N]
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    row: { type: 'string', multiple: true, default: [] },
    seconds: { type: 'string', default: '30' },
  },
});

/** The names of the parts to run. None means all of them. */
export const CHOSEN_PARTS = positionals;

/** How long the jobs of a row take turns, at the least. */
export const LEAST_SECONDS = Number(values.seconds);
if (!(LEAST_SECONDS >= 0)) throw new Error(`--seconds takes a number, not "${values.seconds}".`);

/** Whether a row's name has one of the texts given with `--row`, if any was given. */
export function isChosenRow(name) {
  const has = (text) => name.toLowerCase().includes(text.toLowerCase());
  return values.row.length === 0 || values.row.some(has);
}

/** The `[name, value]` pairs of the chosen rows of a table. */
export function chosenRows(table) {
  return Object.entries(table).filter(([name]) => isChosenRow(name));
}
