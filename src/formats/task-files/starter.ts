import type { Files, StarterOptions } from '../../model/index.js';
import { starterIds } from '../../readers/own-lists.js';
import { joinPath } from '../../text/paths.js';
import { textOfLines } from '../../text/wording.js';

export function starter({ path = 'tasks', prefix }: StarterOptions): Files {
  const [first, second] = starterIds(prefix);
  const folder = path.replace(/\/$/, '');
  return {
    [joinPath(folder, `${first}.md`)]: textOfLines([
      ...['---', `id: ${first}`, 'title: Start a folder of tasks', 'status: done', '---', ''],
      'Each task is a file in this folder, with its values in the front matter.',
    ]),
    [joinPath(folder, `${second}.md`)]: textOfLines([
      ...['---', `id: ${second}`, 'title: Replace these files with your own', 'status: todo'],
      ...[`depends_on: [${first}]`, '---', '', '## Acceptance criteria', ''],
      '- [ ] The folder holds the work that is planned',
    ]),
  };
}
