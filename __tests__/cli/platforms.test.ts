// What differs on Windows and macOS, brought about on any system.
import { jest } from '@jest/globals';
import { chmodSync, existsSync, realpathSync, renameSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderSnapshot } from '../../src/sources/folder.js';
import { tasklint, tempFolder, tempRepository } from '../support/cli.js';

const LIST = '- [ ] T001 Weigh crates\n';

afterEach(() => jest.restoreAllMocks());

test('a program named git in the repository is never run', () => {
  const impostor = '#!/bin/sh\n: > ran\n';
  const { folder } = tempRepository({ 'TODO.md': LIST, git: impostor, 'git.exe': impostor });
  chmodSync(join(folder, 'git'), 0o755);
  // Windows searches the working folder first. Other systems do for these entries of PATH.
  const env = { PATH: ['.', '', process.env.PATH].join(delimiter) };
  expect(tasklint(folder, ['diff'], { env })).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

test('without git, diff says to install it', () => {
  const { folder } = tempRepository({ 'TODO.md': LIST });
  const { status, stderr } = tasklint(folder, ['diff'], { env: { PATH: tempFolder() } });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/git could not be .* Install it/)]);
});

describe('a tracked file', () => {
  async function read(folder) {
    const files = await folderSnapshot(folder, { inGit: true }).read(['specs/001/tasks.md']);
    return files.get('specs/001/tasks.md');
  }

  test('is read where its folder has another letter case on disk', async () => {
    const { folder } = tempRepository({ 'specs/001/tasks.md': LIST });
    // A file system that ignores case opens either spelling, and its realpath gives the stored one.
    jest.spyOn(realpathSync, 'native').mockImplementation((path) => path.replace('specs', 'Specs'));
    expect(String(await read(folder))).toBe(LIST);
  });

  test('is not read through a folder that has become a link', async () => {
    const { folder } = tempRepository({ 'specs/001/tasks.md': LIST });
    const elsewhere = join(tempFolder(), 'specs');
    renameSync(join(folder, 'specs'), elsewhere);
    symlinkSync(elsewhere, join(folder, 'specs'), 'junction');
    expect(await read(folder)).toEqual({ failure: expect.stringContaining('symbolic link') });
  });
});
