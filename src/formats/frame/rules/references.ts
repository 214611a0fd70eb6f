import { groupBy, type Rule } from '../../../model/index.js';
import {
  danglingNameRule,
  type Reference,
  type Targets,
} from '../../../rules/factories/dangling-name.js';
import { fileNameOf, isInside } from '../../../text/paths.js';
import { quote, subject } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { entriesOf } from '../parse/item.js';
import { REFERENCE_FIELDS, targetsOf, type ReferenceField } from '../parse/references.js';
import { pathExamples } from './examples.js';

const URL_SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;

const BROKEN_PATH = {
  why: '`fr check` fails, and whoever takes up the task is sent to a file or folder that has moved or gone.',
  severity: 'error',
  hint: "Write a path from the project's root, or remove it.",
  targets: projectPaths,
} as const;

export const brokenRef = danglingNameRule<FrameBoard>({
  ...BROKEN_PATH,
  id: 'frame/broken-ref',
  noun: 'ref',
  examples: pathExamples('ref', 'paging.md:40-55', 'doc/paging.md:40-55'),
  mentions: (board) => pathsIn(board, 'ref'),
});

export const brokenSpec = danglingNameRule<FrameBoard>({
  ...BROKEN_PATH,
  id: 'frame/broken-spec',
  noun: 'spec',
  examples: pathExamples('spec', 'doc/pages.md#cursors', 'doc/paging.md#cursors'),
  mentions: (board) => pathsIn(board, 'spec'),
});

/** The paths in one field of every task, apart from those that leave the project. */
function* pathsIn({ liveTasks }: FrameBoard, field: ReferenceField): Iterable<Reference> {
  for (const task of liveTasks) {
    for (const { text, at } of entriesOf(task.item, field)) {
      // The value is relative to the project's root, so that the finding stays old when the project
      // moves.
      const value = targetsOf(text, '').at(-1);
      const hint = URL_SCHEME.test(text)
        ? 'frame takes a URL for a path, so put it in a note.'
        : undefined;
      if (value !== undefined) yield { task, text, at, value, hint };
    }
  }
}

function projectPaths({ root, folder, tree }: FrameBoard): Targets | null {
  if (root === null) return null;
  const findByName = fileByName(tree.paths, root, folder);
  return {
    has: (written) => targetsOf(written, root).some((path) => tree.exists(path)),
    suggest: (written) => findByName(targetsOf(written, root).at(-1) ?? ''),
  };
}

/** Gives the project's only file of the same name, which is most likely where a file has moved to. */
function fileByName(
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

export const refOutsideProject: Rule<FrameBoard> = {
  id: 'frame/ref-outside-project',
  description: 'A `ref` or `spec` is absolute, or leads out of the project.',
  why: "It works only on its author's machine. tasklint does not follow it.",
  severity: 'warning',
  tags: ['links'],
  examples: pathExamples('ref', '../notes/paging.md', 'doc/paging.md'),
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
