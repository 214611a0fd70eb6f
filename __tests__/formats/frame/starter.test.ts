import { starter } from '../../../src/formats/frame/starter.js';
import { UsageError } from '../../../src/model/index.js';
import { checkFiles } from '../../support/engine.js';

test.each([
  [undefined, 'frame'],
  ['apps/shop/', 'apps/shop/frame'],
  ['apps/frame', 'apps/frame'],
  ['./frame/project.toml', 'frame'],
])('the starter for the path %s is a clean project in %s', async (path, folder) => {
  const files = starter({ path, prefix: 'SHOP' }, undefined);
  const outcome = await checkFiles(files);
  expect(files[`${folder}/project.toml`]).toContain('main = "SHOP"');
  expect(outcome.files.map(({ format }) => format)).toEqual(['frame', 'frame', 'frame']);
  expect(outcome.findings).toEqual([]);
});

test.each([{ prefix: 'A-B' }, { path: 'plan.md' }])('the starter refuses %j', (options) =>
  expect(() => starter(options, undefined)).toThrow(UsageError),
);

test('the starter keeps an absolute path absolute', () => {
  const files = starter({ path: '/srv/shop' }, undefined);
  expect(Object.keys(files)).toContain('/srv/shop/frame/project.toml');
});
