#!/usr/bin/env node
require('./bundle.js').loadCommand().then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2), '0.1.0');
});
