import { groupBy, LimitError, unique } from '../../../model/index.js';
import type { Task, TextFile } from '../../../model/index.js';
import { looseId, taskLookup } from '../../../readers/links.js';
import { prefixOf } from '../../../readers/own-lists.js';
import { sharesMostWords } from '../../../text/words.js';
import type { Surroundings } from '../board.js';
import { isTaskNamed, isTaskTableFile } from '../recognise/index.js';
import { readTableFile } from './file.js';

/** Of the files that have one id, only this many are tried, so that the time stays linear. */
const MOST_FILES_TRIED = 20;

interface TableFile {
  readonly path: string;
  readonly tasks: readonly Task[];
  readonly find: (id: string) => Task | undefined;
}

/** The table files of a revision, by each id and each shape of id that they have. */
interface TableIndex {
  readonly byId: ReadonlyMap<string, readonly TableFile[]>;
  readonly byShape: ReadonlyMap<string, readonly TableFile[]>;
}

/** What one table can refer to in the other table files. */
export interface OtherTables {
  find(id: string): Task | undefined;
  hasIdLike(id: string): boolean;
}

/** `T-035` and `T-7b` have one shape. An id without digits goes by its prefix. */
export function shapeOf(id: string): string {
  return /\d/.test(id) ? id.toLowerCase().replace(/\d+[a-z]?/g, '0') : prefixOf(id);
}

export async function otherTables(
  path: string,
  tasks: readonly Task[],
  surroundings: Surroundings,
): Promise<OtherTables> {
  const { byId, byShape } = await surroundings.tree.memo(indexTables, surroundings);
  const own = { path, tasks, find: taskLookup(tasks) };
  const verdicts = new Map<TableFile, boolean>();
  const isRelated = (other: TableFile): boolean => {
    if (!verdicts.has(other)) verdicts.set(other, other.path !== path && shareIds(own, other));
    return verdicts.get(other) === true;
  };
  const firstRelated = (files: readonly TableFile[] = []): TableFile | undefined =>
    files.slice(0, MOST_FILES_TRIED).find(isRelated);
  return {
    find: (id) => firstRelated(byId.get(looseId(id)))?.find(id),
    hasIdLike: (id) => firstRelated(byShape.get(shapeOf(id))) !== undefined,
  };
}

/** Whether an id means the same task in both files. It does not if each file counts from 1. */
function shareIds(a: TableFile, b: TableFile): boolean {
  const [smaller, larger] = a.tasks.length < b.tasks.length ? [a, b] : [b, a];
  const alike = smaller.tasks.flatMap(({ id, title }) => {
    const other = id && larger.find(id.text);
    return other ? sharesMostWords(title, other.title) : [];
  });
  return alike.filter(Boolean).length * 2 >= alike.length;
}

async function indexTables({ tree, entries }: Surroundings): Promise<TableIndex> {
  const tasksIn = (file: TextFile): Task[] => {
    try {
      return readTableFile(file, entries.get(file.path), tree.memo).rows.map(({ task }) => task);
    } catch (thrown) {
      // The limit is reported when that file's own board is checked.
      if (thrown instanceof LimitError) return [];
      throw thrown;
    }
  };
  const files = (await tree.read(unique([...tree.paths.filter(isTaskNamed), ...entries.keys()])))
    .filter((file) => entries.has(file.path) || isTaskTableFile(file))
    .map((file): TableFile => {
      const tasks = tasksIn(file);
      return { path: file.path, tasks, find: taskLookup(tasks) };
    });
  const indexBy = (keyOf: (id: string) => string): Map<string, TableFile[]> => {
    const uses = files.flatMap((file) =>
      unique(file.tasks.flatMap(({ id }) => (id ? keyOf(id.text) : []))).map((key) => ({
        key,
        file,
      })),
    );
    const groups = [...groupBy(uses, ({ key }) => key)];
    return new Map(groups.map(([key, own]) => [key, own.map(({ file }) => file)]));
  };
  return { byId: indexBy(looseId), byShape: indexBy(shapeOf) };
}
