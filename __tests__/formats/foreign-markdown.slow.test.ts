import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkFiles, ROOT } from '../support/engine.js';

const PACKAGES = join(ROOT, 'node_modules');
const CHECKLIST_NAME = /\/(?:todo|tasks|roadmap)\.md$/i;

const documents = readdirSync(PACKAGES, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && /\.(?:md|markdown)$/i.test(entry.name))
  .map(({ parentPath, name }) => ({ name, bytes: readFileSync(join(parentPath, name)) }));

// Some formats look harder in a folder named tasks. Nothing in node_modules is looked at.
test.each(['docs', 'tasks'])(
  "no installed package's Markdown is taken for a task file in a folder named %s",
  async (folder) => {
    expect(documents.length).toBeGreaterThan(100);
    const copies = documents.map(({ name, bytes }, index) => [`${index}/${folder}/${name}`, bytes]);
    const { files } = await checkFiles(Object.fromEntries(copies));
    const byName = ({ path, format }) => format === 'checklist' && CHECKLIST_NAME.test(path);
    expect(files.filter((file) => !byName(file))).toEqual([]);
  },
);
