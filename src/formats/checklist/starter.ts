import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { quote, textOfLines } from '../../text/wording.js';

export function starter(options: StarterOptions): Files {
  const { path = 'TODO.md', prefix = 'T' } = options;
  if (!/^(?:[A-Z]{1,10}|[A-Z][A-Z\d]{0,9}-)$/.test(prefix)) {
    throw new UsageError(`${quote(prefix)} cannot start an id. Use up to 10 capital letters.`);
  }
  const lines = [
    '# To do',
    '',
    `- [x] ${prefix}001 Start a checklist`,
    `- [ ] ${prefix}002 Replace these items with your own`,
  ];
  return { [path]: textOfLines(lines) };
}
