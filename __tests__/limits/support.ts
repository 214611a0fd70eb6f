import { LIMITS } from '../../src/model/index.js';
import { tasklint, tempFolder } from '../support/cli.js';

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

export const MEGABYTES = `${LIMITS.fileBytes / 1024 / 1024} MB`;
export const phraseFor = (limit) => `limit of ${limit === 'fileBytes' ? MEGABYTES : LIMITS[limit]}`;

/** Checks the boards in one run, and expects each to be stopped for this reason. */
export function expectUnreadable(builders, reason) {
  const boards = builders.map((build) => build());
  const { status, findings } = runBounded(tempFolder(Object.assign({}, ...boards)), 'check');
  const stops = findings.filter(({ rule }) => rule === 'file-unreadable');
  const messages = boards.map((files) =>
    stops.filter(({ path }) => path in files).map(({ message }) => message),
  );
  expect(messages).toEqual(boards.map(() => [expect.stringContaining(reason)]));
  expect(status).toBe(1);
}
