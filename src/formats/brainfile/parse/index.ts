import { withRoles } from '../../../model/index.js';
import type {
  Conventions,
  ParserProblem,
  BoardFile,
  FileTree,
  ParsedBoard,
  TextFile,
  Value,
} from '../../../model/index.js';
import { fieldOf, isSet, textIn } from '../../../readers/fields/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { YamlMap } from '../../../text/yaml/index.js';
import { PRIORITIES, TASK_ID, type BrainfileBoard, type BrainfilePlan } from '../board.js';
import { layoutProblems } from './layout.js';
import { isLedger, isLogged } from '../recognise/names.js';
import {
  collectArchivedTasks,
  collectColumnTasks,
  mayHideTasks,
  otherTypeOf,
  settingsProblems,
  type Role,
} from './board-file.js';
import { readColumns } from './columns.js';
import { bodyTest, readBoardDocument, readTaskDocument, type Document } from './document.js';
import { readLedger, type Ledger } from './ledger.js';
import { isNonTaskFile, collectTaskFile } from './task-file.js';
import { TaskCollector } from './task.js';
import { findSchemas } from './schema/sources.js';

export async function parse(
  plan: BrainfilePlan,
  tree: FileTree,
): Promise<ParsedBoard<BrainfileBoard>> {
  const files = await tree.read(plan.paths);
  const documentAt = (path: string | null): Document | undefined => {
    const file = files.find((candidate) => candidate.path === path);
    return file && tree.memo(readBoardDocument, file);
  };
  const board = documentAt(plan.board);
  const archive = documentAt(plan.archive);
  const settings = board?.map ?? null;
  const otherType = otherTypeOf(settings);
  if (otherType) return notABoard(plan, files, otherType);

  const { columns, problems: columnProblems } = readColumns(settings);
  const documents = [board ?? [], archive ?? []].flat();
  const roleOf = (document: Document): Role => (document === board ? 'board' : 'archive');
  const taskPaths = new Set(plan.taskFiles);
  const inFolders = files.filter(({ path }) => taskPaths.has(path));
  const ledgers = inFolders.filter(({ path }) => isLedger(path));
  const pages = inFolders.filter(({ path }) => !isLedger(path));

  const collector = new TaskCollector();
  const collectFiles = (logged: boolean): void => {
    for (const file of pages) {
      if (isLogged(file.path) !== logged || isNonTaskFile(file)) continue;
      collectTaskFile(tree.memo(readTaskDocument, file), columns, collector, tree.memo);
    }
  };
  if (board) collectColumnTasks(board, columns, collector);
  collectFiles(false);
  for (const document of documents) collectArchivedTasks(document, roleOf(document), collector);
  collectFiles(true);
  for (const file of ledgers) addRecords(tree.memo(readLedger, file), collector);

  const tasks = collector.finish();
  const types = typesOf(settings);
  const problems = [
    ...layoutProblems(plan, board, inFolders[0]),
    ...documents.flatMap((document) => settingsProblems(document, roleOf(document))),
    ...columnProblems,
    ...collector.problems,
  ];
  const tasksByPath = new Map(tasks.flatMap((task) => (task.owner ? [] : [[task.at.path, task]])));
  return {
    name: textIn(settings, 'title')?.text ?? plan.board ?? plan.key,
    files: withRoles(files, [
      ...documents.map(({ file }): BoardFile => ({
        file,
        role: 'data',
        isLiteral: bodyTest(file),
      })),
      ...ledgers.map((file): BoardFile => ({ file, role: 'other' })),
      ...pages
        .filter((file) => !isNonTaskFile(file))
        .map((file): BoardFile => ({
          file,
          role: 'other',
          isLiteral: bodyTest(file),
          task: tasksByPath.get(file.path),
        })),
    ]),
    tasks,
    columns,
    types,
    settings,
    strict: isSet(settings, 'strict'),
    nonTaskFiles: new Set(pages.filter(isNonTaskFile).map(({ path }) => path)),
    conventions: conventionsOf([...columns.keys()], types),
    problems: [...problems, ...(await schemaProblems(documents, { tasks, problems }, tree))],
    hidesTasks: documents.some(mayHideTasks) || ledgers.some(({ unreadable }) => unreadable),
  };
}

function notABoard(
  plan: BrainfilePlan,
  files: readonly TextFile[],
  { text, at }: Value,
): ParsedBoard<BrainfileBoard> {
  const message = `${quote(text)} marks a Brainfile document that is not a board, so nothing in it was checked.`;
  return {
    name: plan.board ?? plan.key,
    files: withRoles(files, []),
    tasks: [],
    columns: new Map(),
    types: null,
    settings: null,
    strict: false,
    nonTaskFiles: new Set(),
    conventions: {},
    problems: [{ rule: 'brainfile/unsupported-type', at, value: text, message }],
    hidesTasks: true,
  };
}

/** Adds the ledger's records as completed tasks, except those whose task still has a file. */
function addRecords({ records, problems }: Ledger, collector: TaskCollector): void {
  collector.report(problems);
  for (const [id, record] of records) {
    const existing = collector.taskWithKey(id);
    if (!existing) collector.add({ ...record });
    else if (existing.archive === null && !existing.unreadable && !record.unreadable) {
      const message = `${subject(existing)} is on the board, but the ledger has it as completed (${record.at.path}:${record.at.line}). Unless it was reopened, give it a free id.`;
      collector.report(
        [{ rule: 'brainfile/completion-mismatch', at: existing.at, value: 'ledger', message }],
        existing,
      );
    }
  }
}

function typesOf(settings: YamlMap | null): BrainfileBoard['types'] {
  const types = fieldOf(settings, 'types');
  if (types?.kind !== 'map') return null;
  return new Map(
    [...types.entries].map(([name, { value }]) => [name, textIn(value, 'idPrefix')?.text ?? null]),
  );
}

function conventionsOf(columnIds: readonly string[], types: BrainfileBoard['types']): Conventions {
  const prefixes = new Set(types?.values());
  return {
    statuses: columnIds.length > 0 ? { allowed: columnIds } : undefined,
    priorities: { allowed: PRIORITIES },
    ids: {
      description: 'a lower-case prefix, a hyphen and a number, such as task-1',
      accepts({ id, owner }) {
        const text = id?.text ?? '';
        // An id that is not text already has a finding about its type.
        if (id && 'value' in id && typeof id.value !== 'string') return true;
        return (
          owner !== null || TASK_ID.test(text) || prefixes.has(/^(.+)-\d+$/.exec(text)?.[1] ?? '')
        );
      },
    },
  };
}

async function schemaProblems(
  documents: readonly Document[],
  found: Pick<BrainfileBoard, 'tasks' | 'problems'>,
  tree: FileTree,
): Promise<readonly ParserProblem[]> {
  const schemas = await findSchemas(documents, tree);
  if (schemas.uses.length === 0 || !schemas.usable) return schemas.problems;
  const { applySchemas } = await import('./schema/apply.js');
  return [...schemas.problems, ...applySchemas(schemas, found)];
}
