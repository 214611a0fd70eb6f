// A list without ids in which every item is ticked, reworded and moved, so that only similarity pairs them.
import { title } from './boards.js';

const listOf = (items) => ({ 'TODO.md': `# To do\n\n${items.join('\n')}\n` });

export function rewordedList(size) {
  const titles = Array.from({ length: size }, (_, n) => title(n));
  const reworded = titles.map((text) => `- [x] ${text.replace(' step ', ' and retry step ')}`);
  return { base: listOf(titles.map((text) => `- [ ] ${text}`)), head: listOf(reworded.reverse()) };
}
