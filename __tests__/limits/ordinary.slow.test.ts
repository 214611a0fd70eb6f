import { tempFolder } from '../support/cli.js';
import { FORMAT_NAMES } from '../support/writers.js';
import { ending } from './inputs.js';
import { ORDINARY, ordinaryText } from './ordinary.js';
import { runBounded } from './support.js';

const BYTES = 1_040_000;

/** Embridge has no free text but a description. In the other formats it follows the tasks. */
const boardWith = (format, text) =>
  ending(format, format === 'embridge' ? `- Notes\n"${text.replaceAll('"', "'")}"\n` : text);

test.each(Object.keys(ORDINARY))('1 MB of %s meets no limit in any format', (kind) => {
  const text = ordinaryText(kind, BYTES);
  const boards = FORMAT_NAMES.map((format) => boardWith(format, text));
  const { files, findings } = runBounded(tempFolder(Object.assign({}, ...boards)), 'check');
  expect(findings.filter(({ rule }) => rule === 'file-unreadable')).toEqual([]);
  expect(new Set(files.map(({ format }) => format))).toEqual(new Set(FORMAT_NAMES));
});
