// Builds dist/: one ncc bundle whose parts load on demand, and a small launcher for each entry point.
import ncc from '@vercel/ncc';
import { generateDtsBundle } from 'dts-bundle-generator';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './support/root.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const LAUNCHERS = {
  'index.js': `import { loadAction } from './bundle.js';

await (await loadAction()).run();
`,
  'cli.js': `#!/usr/bin/env node
import { loadCommand } from './bundle.js';

// A reader such as head may close the pipe before the report ends.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await (await loadCommand()).run(process.argv.slice(2), '${manifest.version}');
`,
  'library.js': `import { loadLibrary } from './bundle.js';

export const { review, validateFile, validateText } = await loadLibrary();
`,
};

// Only the App and the MCP server need these, and they run where the package is installed.
const external = Object.keys(manifest.dependencies).filter((name) => name !== 'zod');

const { code, assets } = await ncc(join(ROOT, 'src/bundle.ts'), {
  filename: 'bundle.js',
  externals: Object.fromEntries(external.map((name) => [`/^(${name}(?:\\/.*)?)$/`, '$1'])),
  license: 'licenses.txt',
  target: 'es2022',
  transpileOnly: true,
  cache: false,
  quiet: true,
});
const [types] = generateDtsBundle(
  [
    {
      filePath: join(ROOT, 'src/index.ts'),
      output: { noBanner: true, exportReferencedTypes: false },
    },
  ],
  { preferredConfigPath: join(ROOT, 'tsconfig.json') },
);

const files = {
  ...Object.fromEntries(Object.entries(assets).map(([name, { source }]) => [name, source])),
  ...LAUNCHERS,
  'bundle.js': code,
  'library.d.ts': types,
};
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const [name, content] of Object.entries(files)) {
  const path = join(ROOT, 'dist', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}
