import { LIMITS, unique } from '../../../../model/index.js';
import type { ParserProblem, FileTree, TextFile, Value } from '../../../../model/index.js';
import { fieldOf, textIn } from '../../../../readers/fields/index.js';
import { folderOf, resolvePath } from '../../../../text/paths.js';
import { limitProblem, unreadableProblem } from '../../../../text/text-file.js';
import { locateLine } from '../../../../text/locate.js';
import { quote } from '../../../../text/wording.js';
import { readYaml, textOf, type YamlNode } from '../../../../text/yaml/index.js';
import type { Document } from '../document.js';

export interface SchemaFile {
  readonly file: TextFile;
  /** Null if it cannot be read. */
  readonly root: YamlNode | null;
  readonly references: readonly Value[];
  readonly problems: readonly ParserProblem[];
}

/** A `schema` key that names a file in the repository. */
export interface SchemaUse {
  readonly path: string;
  readonly document: Document;
  /** The type of task that the schema applies to. Null if it applies to the document itself. */
  readonly type: string | null;
}

export interface Schemas {
  readonly uses: readonly SchemaUse[];
  /** The schema files that `uses` names, and all the files that those refer to. */
  readonly files: readonly SchemaFile[];
  /** Every path that was tried, so that adding or deleting a file there re-checks the board. */
  readonly sought: ReadonlySet<string>;
  readonly problems: readonly ParserProblem[];
  /** No schema file is missing or broken. */
  readonly usable: boolean;
}

const OFFICIAL =
  /^https?:\/\/(?:(?:www\.)?brainfile\.md\/v[12](?:\.json|\/[\w-]+\.json|\/)?(?:#|$)|raw\.githubusercontent\.com\/brainfile\/protocol\/)/;

function isUrl(reference: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(reference);
}

/** Finds and reads the schemas that board and archive files name. Nothing is ever fetched. */
export async function findSchemas(
  documents: readonly Document[],
  tree: FileTree,
): Promise<Schemas> {
  const finder = new Finder(tree);
  const uses = documents.flatMap((document) =>
    schemaKeys(document).flatMap(({ type, name }) => {
      const path = finder.follow(name, name.text, [folderOf(document.file.path), '']);
      return path === null ? [] : { path, document, type };
    }),
  );
  const ownProblems = finder.problems.splice(0);
  const files = await finder.readAll(uses.map(({ path }) => path));
  const usable =
    files.every(({ root }) => root) &&
    finder.problems.every(({ rule }) => rule === 'brainfile/custom-schema');
  // A reference to a URL is resolved after all if one of the files has that URL as its `$id`.
  const ids = new Set(files.map(({ root }) => textIn(root, '$id')?.text.split('#')[0]));
  const unresolved = finder.problems.filter(({ value }) => !ids.has(String(value).split('#')[0]));
  const problems = [...ownProblems, ...unresolved, ...files.flatMap((schema) => schema.problems)];
  return { uses, files, sought: finder.sought, problems, usable };
}

function schemaKeys({ map }: Document): { type: string | null; name: Value }[] {
  const types = fieldOf(map, 'types');
  const typed = types?.kind === 'map' ? [...types.entries] : [];
  const mappings = [
    { type: null, node: map },
    ...typed.map(([type, { value }]) => ({ type, node: value })),
  ];
  return mappings.flatMap(({ type, node }) => {
    const name = textIn(node, 'schema');
    return typeof name?.value === 'string' ? { type, name } : [];
  });
}

class Finder {
  readonly sought = new Set<string>();
  readonly problems: ParserProblem[] = [];
  private readonly mentions = new Map<string, Value>();

  constructor(private readonly tree: FileTree) {}

  /** The file that a name leads to from the first of these folders that has it. */
  follow(name: Value, written: string, folders: readonly string[]): string | null {
    if (OFFICIAL.test(name.text)) return null;
    const paths = isUrl(written)
      ? []
      : folders.flatMap((folder) => resolvePath(folder, written) ?? []);
    for (const path of paths) this.sought.add(path);
    const found = paths.find((path) => this.tree.exists(path));
    if (found !== undefined) this.mentions.set(found, name);
    else if (paths.length > 0) this.reportAbsent(name);
    else {
      const message = `The schema ${quote(name.text)} is outside the repository, so it was not applied. To have it applied, commit it and give its relative path.`;
      this.problems.push({
        rule: 'brainfile/custom-schema',
        at: name.at,
        value: name.text,
        message,
      });
    }
    return found ?? null;
  }

  async readAll(roots: readonly string[]): Promise<SchemaFile[]> {
    const files: SchemaFile[] = [];
    const seen = new Set<string>();
    for (let paths = unique(roots); paths.length > 0;) {
      for (const path of paths) seen.add(path);
      if (seen.size > LIMITS.schemaFiles) {
        const reason = `its schemas pass the limit of ${LIMITS.schemaFiles} files. Merge some.`;
        const at = this.mentions.get(paths[0] ?? '')?.at;
        if (at) this.problems.push(unreadableProblem(at.path, at.line, reason));
        break;
      }
      const read = (await this.tree.read(paths)).map((file) =>
        this.tree.memo(readSchemaFile, file),
      );
      for (const path of paths) {
        const name = this.mentions.get(path);
        if (name && !read.some(({ file }) => file.path === path)) this.reportAbsent(name);
      }
      files.push(...read);
      paths = unique(read.flatMap((schema) => this.targetsOf(schema))).filter(
        (path) => !seen.has(path),
      );
    }
    return files;
  }

  private targetsOf({ file, references }: SchemaFile): string[] {
    return references.flatMap((reference) => {
      const [written = ''] = reference.text.split('#');
      return written === '' ? [] : (this.follow(reference, written, [folderOf(file.path)]) ?? []);
    });
  }

  private reportAbsent({ text, at }: Value): void {
    const message = `The schema ${quote(text)} is not a file in the repository, so it was not applied. Correct the path or add the file.`;
    this.problems.push({ rule: 'brainfile/schema-not-found', at, value: text, message });
  }
}

/** JSON is YAML, so one reader serves both and gives their lines. */
function readSchemaFile(file: TextFile): SchemaFile {
  const broken = (...problems: ParserProblem[]): SchemaFile => ({
    file,
    root: null,
    references: [],
    problems,
  });
  if (file.unreadable) return broken();
  try {
    const { root, error } = readYaml(file);
    if (root?.kind === 'map' || (root?.kind === 'scalar' && typeof root.value === 'boolean')) {
      return { file, root, references: referencesIn(root), problems: [] };
    }
    const message = `The schema cannot be read. ${error?.reason ?? 'Write it as a JSON object.'}`;
    return broken({ rule: 'config-invalid', at: error?.at ?? locateLine(file, 1), message });
  } catch (thrown) {
    return broken(limitProblem(thrown));
  }
}

function referencesIn(node: YamlNode): Value[] {
  if (node.kind === 'scalar') return [];
  if (node.kind === 'list') return node.items.flatMap(referencesIn);
  return [...node.entries].flatMap(([key, { value }]) =>
    key === '$ref' ? (textOf(value) ?? []) : referencesIn(value),
  );
}
