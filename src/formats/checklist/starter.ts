import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { quote, textOfLines } from '../../text/wording.js';
import { leadingId } from './ids.js';

export function starter(options: StarterOptions): Files {
  const { path = 'TODO.md', prefix = 'T' } = options;
  if (leadingId(`${prefix}001`)?.text !== `${prefix}001`) {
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
