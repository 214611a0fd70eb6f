import { groupBy, type Rule } from '../../../model/index.js';
import { fileNameOf, isInside } from '../../../text/paths.js';
import { didYouMean, quote, subject } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { entriesOf } from '../grammar/item.js';
import { REFERENCE_FIELDS, targetsOf, type ReferenceField } from '../references.js';
import { project, taskWith } from './examples.js';

function brokenPathRule(field: ReferenceField, wrong: string, right: string): Rule<FrameBoard> {
  return {
    id: `frame/broken-${field}`,
    description: `A \`${field}\` names a file or folder that the repository does not have.`,
    why: '`fr check` fails, and whoever takes up the task is sent to something that has moved or gone.',
    severity: 'error',
    tags: ['links', 'fields'],
    examples: {
      given: { ...project(), 'doc/paging.md': '# Paging' },
      wrong: taskWith(`  - ${field}: «${wrong}»`),
      right: taskWith(`  - ${field}: ${right}`),
    },
    *check({ board: { root, folder, tree, liveTasks } }) {
      if (root === null) return;
      const namesake = namesakeFinder(tree.paths, root, folder);
      for (const task of liveTasks) {
        for (const { text, at } of entriesOf(task.item, field)) {
          const targets = targetsOf(text, root);
          const barest = targets.at(-1);
          if (barest === undefined || targets.some((path) => tree.exists(path))) continue;
          const hint = /^[a-z][a-z\d+.-]*:\/\//i.test(text)
            ? ' frame takes a URL for a path, so put it in a note.'
            : didYouMean(namesake(barest)) ||
              " Write a path from the project's root, or remove it.";
          const message = `${subject(task)}: ${field} ${quote(text)} does not exist.${hint}`;
          // From the project's root, so that the problem is the same one after the project has moved.
          yield { task, at, value: targetsOf(text, '').at(-1), message };
        }
      }
    },
  };
}

/** Gives the project's only file of the same name, which is most likely where a file has moved to. */
function namesakeFinder(
  paths: readonly string[],
  root: string,
  folder: string,
): (path: string) => string | undefined {
  const nameOf = (path: string): string => fileNameOf(path.replaceAll('\\', '/')).toLowerCase();
  let byName: Map<string, string[]> | undefined;
  return (lost) => {
    byName ??= groupBy(paths, (path) =>
      isInside(path, root) && !isInside(path, folder) ? nameOf(path) : null,
    );
    const [only, another] = byName.get(nameOf(lost)) ?? [];
    return another === undefined ? only?.slice(root === '' ? 0 : root.length + 1) : undefined;
  };
}

export const brokenRef = brokenPathRule('ref', 'paging.md:40-55', 'doc/paging.md:40-55');
export const brokenSpec = brokenPathRule('spec', 'doc/pages.md#cursors', 'doc/paging.md#cursors');

export const refOutsideProject: Rule<FrameBoard> = {
  id: 'frame/ref-outside-project',
  description: 'A `ref` or `spec` is absolute, or leads out of the project.',
  why: "It works only on its author's machine. tasklint does not follow it.",
  severity: 'warning',
  tags: ['links'],
  examples: {
    given: { ...project(), 'doc/paging.md': '# Paging' },
    wrong: taskWith('  - ref: «../notes/paging.md»'),
    right: taskWith('  - ref: doc/paging.md'),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      for (const field of REFERENCE_FIELDS) {
        for (const { text, at } of entriesOf(task.item, field)) {
          if (targetsOf(text, '').length > 0) continue;
          const message = `${subject(task)}: ${field} ${quote(text)} is outside the project. Write a path from the folder that holds frame/.`;
          yield { task, at, value: text, message };
        }
      }
    }
  },
};
