import { withoutEscapes } from '../../src/text/escapes.js';

test.each([
  ['\\[T001\\] Rename user\\_id \\* 2', '[T001] Rename user_id * 2'],
  ['Open C:\\temp\\\\', 'Open C:\\temp\\'],
  ['Match `\\[a\\]` and ``\\*`\\*`` in a\\_b', 'Match `\\[a\\]` and ``\\*`\\*`` in a_b'],
  ['\\`not\\_code\\`', '`not_code`'],
  ['``open \\_ `', '``open _ `'],
])('%s reads as %s', (written, read) => {
  expect(withoutEscapes(written)).toBe(read);
});
