import { execFileSync, spawnSync } from 'node:child_process';
import { checkFiles } from '../support/engine.js';
import { boardOf, mapFiles } from '../support/writers.js';
import { testFormatter } from './formatter-suite.js';
import { inMarkdown } from './support.js';

const hasMdformat = spawnSync('mdformat', ['--version']).status === 0;
if (!hasMdformat) process.stderr.write('There is no mdformat on PATH, so its tests are skipped.\n');

const mdformat = (input, ...flags) =>
  execFileSync('mdformat', [...flags, '-'], { input, encoding: 'utf8' });

(hasMdformat ? describe : describe.skip)('formatted by mdformat', () => {
  // The front matter is held back, so that the tests need no plugin.
  testFormatter((text) => {
    const [frontMatter = ''] = /^---\n.*?\n---\n/s.exec(text) ?? [];
    return frontMatter + mdformat(text.slice(frontMatter.length));
  });

  test('without its plugin it destroys front matter, and the error says so', async () => {
    const destroy = inMarkdown((text) => mdformat(text, '--no-extensions'));
    const { findings } = await checkFiles(
      mapFiles(boardOf('backlog-md', [{ number: 1 }]), destroy),
    );
    expect(findings).toMatchObject([
      { rule: 'front-matter-invalid', message: expect.stringContaining('mdformat-frontmatter') },
    ]);
  });
});
