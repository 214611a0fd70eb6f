import { tasklint } from '../support/cli.js';

/** Defines tests that take minutes, and so run only when `TASKLINT_STRESS` is set. */
export const describeStress = process.env.TASKLINT_STRESS ? describe : describe.skip;

/** The exit code and JSON report of the command under a 512 MB heap. A crash fails the test. */
export function runBounded(folder, ...args) {
  const { status, stdout, stderr } = tasklint(folder, [...args, '--reporter', 'json'], {
    nodeFlags: ['--max-old-space-size=512'],
  });
  expect(stderr).toBe('');
  return { status, ...JSON.parse(stdout) };
}
