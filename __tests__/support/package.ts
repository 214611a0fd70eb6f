import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { tempRepository } from './cli.js';
import { ROOT } from './engine.js';

const PUBLISHED = [
  'package.json',
  'package-lock.json',
  '.pre-commit-hooks.yaml',
  'dist',
  'docs/tasklint.schema.json',
];

/** A repository with what an installer reads of this one, as it is now, committed or not. */
export function publishedRepository() {
  const { folder, git, commit } = tempRepository();
  for (const name of PUBLISHED) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  commit({});
  return { folder, commit: git('rev-parse', 'HEAD').trim() };
}
