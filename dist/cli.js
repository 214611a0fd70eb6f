#!/usr/bin/env node
import { loadCommand } from './bundle.js';

// A reader such as head may close the pipe before the report ends.
process.stdout.on('error', (error) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await (await loadCommand()).run(process.argv.slice(2), '0.1.0');
