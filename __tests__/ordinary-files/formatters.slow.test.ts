import { FORMATTERS } from '../support/formatters.js';
import { testFormatter } from './formatter-suite.js';

describe.each(Object.entries(FORMATTERS))('formatted by %s', (_, formatter) => {
  testFormatter(formatter);
});
