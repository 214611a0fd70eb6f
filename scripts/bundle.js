// Builds dist/: one ncc bundle whose parts load on demand, and a small launcher for each entry point.
// The bundle is CommonJS, which `require` can load on every Node and which starts sooner.
import { transformFileSync } from '@swc/core';
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './support/root.js';

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const LIBRARY = ['review', 'validateFile', 'validateText'];

const LAUNCHERS = {
  'package.json': `{ "type": "commonjs" }\n`,
  'index.js': `require('./bundle.js').loadAction().then(({ run }) => run());\n`,
  'cli.js': `#!/usr/bin/env node
// Node 22.8 and later can keep compiled code between runs.
require('node:module').enableCompileCache?.();
require('./bundle.js').loadCommand().then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2), '${version}');
});
`,
  'worker.js': `require('./bundle.js').loadWorker().then(({ run }) => run(process.argv[1], process.argv[2]));\n`,
  'library.js': `const { loadLibrary } = require('./bundle.js');

${LIBRARY.map((name) => `exports.${name} = async (...args) => (await loadLibrary()).${name}(...args);`).join('\n')}
`,
  'library.mjs': `export { ${LIBRARY.join(', ')} } from './library.js';\n`,
};

// ncc's own TypeScript loader turns imports into `require`, from which no unused module can be dropped.
const compiled = join(ROOT, '.build');
rmSync(compiled, { recursive: true, force: true });
for (const name of readdirSync(join(ROOT, 'src'), { recursive: true })) {
  if (!name.endsWith('.ts')) continue;
  const { code } = transformFileSync(join(ROOT, 'src', name), { jsc: { target: 'es2023' } });
  write(join(compiled, name.replace(/\.ts$/, '.js')), code);
}
// No module does anything by being loaded, so importing one name from an index.js need not load the rest.
write(join(compiled, 'package.json'), JSON.stringify({ type: 'module', sideEffects: false }));

const { code, assets } = await ncc(join(compiled, 'bundle.js'), {
  filename: 'bundle.js',
  esm: false,
  // An optional native addon of BullMQ's, which would tie the bundle to the platform that built it.
  externals: ['msgpackr-extract'],
  // Copy no file that a package names by its path, such as pino's transports. We use none.
  customEmit: () => false,
  license: 'licenses.txt',
  // This affects only webpack's own code: it wraps each module in `(function () {})`, which V8
  // compiles at once. It would parse an arrow function twice.
  target: 'es5',
  cache: false,
  quiet: true,
});
rmSync(compiled, { recursive: true });

const parts = Object.entries({ ...assets, 'bundle.js': { source: code } }).map(
  ([name, { source }]) => [name, name.endsWith('.js') ? minified(source) : source],
);
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const [name, content] of [...parts, ...Object.entries(LAUNCHERS)]) {
  write(join(ROOT, 'dist', name), content);
}

/** Most of a short run is V8 reading the code. esbuild keeps those parentheses, and all names stay. */
function minified(source) {
  const options = { minifyWhitespace: true, minifySyntax: true, legalComments: 'none' };
  return transformSync(String(source), { ...options, target: 'node20' }).code;
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
}
