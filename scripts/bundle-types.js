// Writes the library's types, in one file that needs no other package, for both kinds of import.
import { generateDtsBundle } from 'dts-bundle-generator';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './support/root.js';

const output = { noBanner: true, exportReferencedTypes: false };
const [types] = generateDtsBundle([{ filePath: join(ROOT, 'src/index.ts'), output }], {
  preferredConfigPath: join(ROOT, 'tsconfig.json'),
});
writeFileSync(join(ROOT, 'dist/library.d.ts'), types);
writeFileSync(join(ROOT, 'dist/library.d.mts'), `export * from './library.js';\n`);
