import { readFileSync } from 'node:fs';
import { FORMATS } from '../../src/formats/index.js';
import { useAction } from '../support/action.js';
import { mapFiles } from '../support/writers.js';
import { reportOf, tempRepository } from '../support/cli.js';
import { checkFiles, marks } from '../support/engine.js';
import { brokenSample, SAVINGS } from './support.js';

const world = useAction();
const BASE = { 'README.md': '# Shop\n' };
const sound = (report) => marks(report).filter((mark) => !mark.includes('/tool-misreads'));

test('disk, git and the API agree on every format, however its files are saved', async () => {
  const plain = Object.assign({}, ...FORMATS.map(({ name }) => brokenSample(name)));
  const savings = Object.values(SAVINGS);
  let turn = 0;
  const files = mapFiles(plain, (text) => savings[turn++ % savings.length](text));

  const { folder, git, commit } = tempRepository(BASE);
  git('switch', '--create', 'feature');
  commit(files);
  const disk = reportOf(folder, ['check']);
  const history = reportOf(folder, ['diff', '--base', 'main', '--head', 'feature']);
  const job = await world.run(world.open(BASE, files));
  const api = JSON.parse(readFileSync(job.outputs['report-file'], 'utf8'));

  expect(sound(disk)).toEqual(sound(await checkFiles(plain)));
  // A review has rules of its own, on what a change may do.
  const rules = new Set(disk.findings.map(({ rule }) => rule));
  expect(history.findings.filter(({ rule }) => rules.has(rule))).toEqual(disk.findings);
  expect(history.files).toEqual(disk.files);
  expect(api).toEqual(history);
});
