// A source may list a very large repository folder by folder. A review must come out the same.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { review } from '../../src/engine/index.js';
import { changesOf, fixture, marks, ROOT, snapshotOf } from '../support/engine.js';

/** Like `snapshotOf`, but it gives one level at a time. */
function byFolder(files) {
  const whole = snapshotOf(files);
  const entriesIn = async (prefix) => {
    const below = (await whole.list()).filter(({ path }) => path.startsWith(prefix));
    const folderOf = ({ path }) => path.slice(0, path.indexOf('/', prefix.length) + 1);
    const folders = [...new Set(below.map(folderOf))].filter(Boolean).map((folder) => {
      const contents = below.filter(({ path }) => path.startsWith(folder));
      const listing = contents.map(({ path, id }) => `${path} ${id}`).sort();
      const id = createHash('sha1').update(listing.join('\n')).digest('hex');
      return { path: folder.slice(0, -1), kind: 'folder', id };
    });
    return [...below.filter((entry) => !folderOf(entry)), ...folders];
  };
  return {
    read: whole.read,
    list: () => entriesIn(''),
    listFolders: async (folders) =>
      new Map(
        await Promise.all(folders.map(async ({ path }) => [path, await entriesIn(`${path}/`)])),
      ),
  };
}

async function reportWith(source, base, head) {
  const outcome = await review({ base: source(base), head: source(head) });
  return [marks(outcome), changesOf(outcome), outcome.files, outcome.notes];
}

const samples = readdirSync(join(ROOT, 'fixtures'), { recursive: true }).filter((path) =>
  /^[\w-]+\/clean$/.test(path),
);

test.each(samples)('%s: adding, editing or removing any one file', async (sample) => {
  const files = fixture(sample);
  for (const [path, content] of Object.entries(files)) {
    const others = Object.fromEntries(Object.entries(files).filter(([other]) => other !== path));
    const edited = { ...files, [path]: `${content}\n${content}` };
    for (const sides of [
      [others, files],
      [files, edited],
      [files, others],
    ]) {
      expect([path, await reportWith(byFolder, ...sides)]).toEqual([
        path,
        await reportWith(snapshotOf, ...sides),
      ]);
    }
  }
});
