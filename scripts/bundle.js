// Builds dist/: one ncc bundle whose parts load on demand, and a small launcher for each entry point.
import { transformFileSync } from '@swc/core';
import ncc from '@vercel/ncc';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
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
  'worker.js': `import { loadWorker } from './bundle.js';

await (await loadWorker()).run(process.argv[1], process.argv[2]);
`,
  'library.js': `import { loadLibrary } from './bundle.js';

export const { review, validateFile, validateText } = await loadLibrary();
`,
};

// Only the App and the MCP server need these, and they run where the package is installed.
const external = Object.keys(manifest.dependencies).filter((name) => name !== 'zod');

// ncc's own TypeScript loader emits CommonJS here, from which no unused module can be dropped.
const compiled = join(ROOT, '.build');
rmSync(compiled, { recursive: true, force: true });
for (const name of readdirSync(join(ROOT, 'src'), { recursive: true })) {
  if (!name.endsWith('.ts')) continue;
  const { code } = transformFileSync(join(ROOT, 'src', name), { jsc: { target: 'es2023' } });
  write(join(compiled, name.replace(/\.ts$/, '.js')), withLateImports(code));
}

const { code, assets } = await ncc(join(compiled, 'bundle.js'), {
  filename: 'bundle.js',
  externals: Object.fromEntries(external.map((name) => [`/^(${name}(?:\\/.*)?)$/`, '$1'])),
  license: 'licenses.txt',
  target: 'es2022',
  cache: false,
  quiet: true,
});
rmSync(compiled, { recursive: true });

const bundled = Object.entries({ ...assets, 'bundle.js': { source: code } }).map(
  ([name, { source }]) => [name, source],
);
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const [name, content] of [...bundled, ...Object.entries(LAUNCHERS)]) {
  write(join(ROOT, 'dist', name), content);
}

/** ncc would move these imports to the top of the bundle, where the Action cannot resolve them. */
function withLateImports(code) {
  const named = new RegExp(
    `^import (\\{[^}]*\\}) from ('(?:${external.join('|')})(?:/.*)?');`,
    'gm',
  );
  return code.replace(named, (_, names, source) => {
    const pattern = names.replaceAll(' as ', ': ');
    return `const ${pattern} = await import(/* webpackIgnore: true */ ${source});`;
  });
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
}
