import { readdirSync } from 'node:fs';
import { FORMATS } from '../../src/engine/index.js';
import { CONFIG } from '../support/boards.js';
import { reportOf, tasklint, tempFolder } from '../support/cli.js';
import { readFolder } from '../support/engine.js';

test.each(FORMATS.map(({ name }) => name))('the %s starter is recognised, and clean', (format) => {
  const folder = tempFolder();
  expect(tasklint(folder, ['init', '--format', format]).status).toBe(0);
  const { files, findings } = reportOf(folder, ['check']);
  expect(new Set(files.map((file) => file.format))).toEqual(new Set([format]));
  expect(findings).toEqual([]);
});

test.each(['strict', 'v0.6', 'generic'])(
  '--preset %s writes the configuration that its starter needs',
  (preset) => {
    const folder = tempFolder();
    tasklint(folder, [
      'init',
      '--preset',
      preset,
      '--path',
      'docs/TaskList.md',
      '--prefix',
      'SHOP',
    ]);
    expect(readFolder(folder)[CONFIG]).toBe(`tasklist:\n  preset: ${preset}\n`);
    expect(reportOf(folder, ['check'])).toMatchObject({
      files: [{ path: 'docs/TaskList.md' }],
      findings: [],
    });
    expect(reportOf(folder, ['list']).tasks[0].id).toMatch(/^SHOP\d+$/);
  },
);

test.each([
  ['a mix.exs', { 'server/mix.exs': '' }, []],
  ['a category', {}, ['--category', 'testing']],
  ['--semantic', {}, ['--semantic']],
  ['that preset', {}, ['--preset', 'standard']],
  ['settings of its own', { [CONFIG]: 'tasklist: { max_call_depth: 2 }\n' }, []],
])('with %s it keeps the standard preset', (_, files, flags) => {
  const folder = tempFolder(files);
  expect(tasklint(folder, ['init', ...flags]).stdout).toBe('Wrote TaskList.md\n');
  expect(readFolder(folder)).toEqual({
    ...files,
    'TaskList.md': expect.stringContaining('ExUnit'),
  });
  expect(reportOf(folder, ['check']).findings).toEqual([]);
});

test.each([
  ['# Ours\nignore: [old]', '\ntasklist:\n  preset: generic\n'],
  ['ignore: [old]\r\n', 'tasklist:\r\n  preset: generic\r\n'],
])('it adds the preset to the configuration %j', (config, addition) => {
  const folder = tempFolder({ [CONFIG]: config });
  expect(tasklint(folder, ['init']).stdout).toContain(`Added to ${CONFIG}\n`);
  expect(readFolder(folder)[CONFIG]).toBe(config + addition);
  expect(reportOf(folder, ['check']).findings).toEqual([]);
});

test.each(['tasklist: { preset: strict }\n', '{ ignore: [old] }\n'])(
  'the configuration %j is left alone, with the line to add',
  (config) => {
    const folder = tempFolder({ [CONFIG]: config });
    expect(tasklint(folder, ['init', '--preset', 'generic']).stdout).toMatch(
      /^Wrote TaskList.md\nSet "preset: generic" under "tasklist:".*\n$/,
    );
    expect(readFolder(folder)[CONFIG]).toBe(config);
  },
);

test.each([
  ['--prefix', 'x1'],
  ['--category', 'nope'],
  ['--preset', 'nope'],
  ['--format', 'nope'],
])('%s %s is refused before anything is written', (...args) => {
  const folder = tempFolder();
  expect(tasklint(folder, ['init', '--workflow', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(args[1]),
  });
  expect(readdirSync(folder)).toEqual([]);
});
