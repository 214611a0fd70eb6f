import { matchesAny } from '../../src/text/wildcard.js';

test.each([
  ['Copilot', 'copilot', true],
  ['copilot-fan', 'copilot', false],
  ['renovate[bot]', '*[bot]', true],
  ['robot', '*[bot]', false],
  ['agent-api-2', 'agent*api*', true],
  ['aba', 'ab*ba', false],
  ['my-agent', 'agent*', false],
])('%s fits %s: %s', (name, pattern, fits) => {
  expect(matchesAny(name, ['other', pattern])).toBe(fits);
});
