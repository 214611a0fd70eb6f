// Preloaded into the Action: each pause ends at once, and its seconds go to file descriptor 3.
const { writeSync } = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const timers = require('node:timers/promises');

timers.setTimeout = (milliseconds) => {
  writeSync(3, `${milliseconds / 1000}\n`);
  return timers.setImmediate();
};
syncBuiltinESMExports();
