#!/usr/bin/env node
// Node 22.8 and later can keep compiled code between runs.
require('node:module').enableCompileCache?.();
require('./bundle.js').loadCommand().then(async ({ run }) => {
  process.exitCode = await run(process.argv.slice(2), '0.3.0');
});
