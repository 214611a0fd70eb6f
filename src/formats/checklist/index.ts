import { onlyFile, unique, type Format, type TextFile } from '../../model/index.js';
import { fileNameOf } from '../../text/paths.js';
import { hasBox } from './boxes.js';
import { parseChecklist, type Checklist } from './parse.js';
import { boxNotRendered } from './rules.js';
import { starter } from './starter.js';

const FILE_NAME = /^(?:todo|tasks|roadmap)\.md$/i;

export const checklist: Format<Checklist> = {
  name: 'checklist',
  title: 'Checklist',
  fallback: true,

  async recognise(tree, { candidates, forced }) {
    const named = candidates.filter((path) => FILE_NAME.test(fileNameOf(path)));
    const files = await tree.read(unique([...named, ...forced]));
    return files
      .filter((file) => forced.has(file.path) || mayBeChecklist(file))
      .map(({ path }) => ({ key: path, paths: [path] }));
  },

  parse: async (plan, tree) => parseChecklist(await onlyFile(plan, tree), tree.memo),

  // In a free-form list, deleting an item is a usual way to finish it, and nesting promises nothing.
  sharedRules: {
    'id-duplicate': 'error',
    'merge-conflict': 'error',
    'policy/task-removed': 'off',
    'policy/open-dependency': 'off',
  },
  rules: [boxNotRendered],

  // Two branches may each add an item about the same ticket.
  levelOf: (rule, { task }) =>
    rule === 'id-collision' && !(task && 'numbered' in task && task.numbered) ? 'off' : undefined,

  starter,
};

/** A roadmap in prose is no task list. A file whose text cannot be had at all may be one. */
function mayBeChecklist({ text, unreadable }: TextFile): boolean {
  return hasBox(text) || (unreadable !== null && text === '');
}
