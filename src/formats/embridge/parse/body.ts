import { LIMITS, nestingError, taskCountError, type TextFile } from '../../../model/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import type { DocumentSettings } from './document-metadata.js';
import { addComment, createList, readItem } from './items.js';
import {
  hasForeignMarker,
  hasOnlyStarBullets,
  hasStarBullet,
  indentOf,
  kindOf,
  type LineKind,
} from './lines.js';
import { addDescription, addFields } from './metadata-lines.js';
import { isSuppression } from './suppressions.js';
import type { Body, ListOrItem, Item, List, SyntaxProblem, SyntaxProblemKind } from './tree.js';

/** Reads the lines between the comments at the edges of a file. */
export function readBody(file: TextFile, settings: DocumentSettings): Body {
  return new BodyReader(file, settings).read();
}

class BodyReader {
  private readonly lists: List[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private readonly quotedLines = new Set<number>();
  private readonly readsStars: boolean;
  private line = 0;
  private itemCount = 0;
  /** The latest item and its ancestors, outermost first. */
  private stack: Item[] = [];
  /** What a line of fields or a description would now belong to. Null where it would be dropped. */
  private described: ListOrItem | null = null;
  /** For blank-lines mode: whether the lines since the last blank one follow a heading or an item. */
  private block: 'preamble' | 'item' | null = null;

  constructor(
    private readonly file: TextFile,
    private readonly settings: DocumentSettings,
  ) {
    this.readsStars = hasOnlyStarBullets(file.lines);
  }

  read(): Body {
    const { body, misplaced } = this.settings;
    const misplacedAt = new Map(misplaced.map((comment) => [comment.line, comment]));
    for (this.line = body.line; this.line <= body.endLine; this.line++) {
      const comment = misplacedAt.get(this.line);
      if (comment) {
        this.drop('misplaced-document-metadata');
        this.block = null;
        this.line = comment.endLine;
      } else if (!isSuppression(this.text)) {
        this.readLine();
      }
    }
    return { lists: this.lists, problems: this.problems, quotedLines: this.quotedLines };
  }

  private get text(): string {
    return lineOf(this.file, this.line);
  }

  private readLine(): void {
    const isStarItem = this.readsStars && hasStarBullet(this.text);
    const kind = isStarItem ? 'item' : kindOf(this.text);
    if (isStarItem || hasForeignMarker(this.text)) this.report('unsupported-marker');
    if (kind === 'blank') this.described = this.block = null;
    else if (kind === 'heading') this.startList();
    else if (kind === 'bad-marker') this.drop('invalid-marker');
    else if (kind === 'item') this.startItem(false);
    else if (this.settings.mode === 'marker') this.readInMarkerMode(kind);
    else if (this.block === 'preamble') this.readPreamble(kind);
    else if (this.block === 'item' && kind !== 'text') this.readInMarkerMode(kind);
    else if (kind === 'comment') this.drop('orphan-comment');
    else if (kind === 'quote') this.drop('dropped-line');
    else this.startItem(true);
  }

  private readInMarkerMode(kind: LineKind): void {
    if (kind === 'comment') this.readComment();
    else if (kind !== 'text') this.readMetadata(kind);
    else if (this.stack.length > 0) this.drop('free-text');
    else if (this.described) this.drop('section-text');
  }

  private readPreamble(kind: LineKind): void {
    // The text between a list's heading and its first item has no comments, so `>` is an ordinary
    // character there.
    const plainKind = kind === 'comment' ? kindOf(`.${this.text}`) : kind;
    if (this.described && plainKind !== 'text') {
      this.readMetadata(plainKind);
    } else {
      this.described = null;
      this.lists.at(-1)?.preamble.push(this.text.trim());
    }
  }

  private readComment(): void {
    const indent = indentOf(this.text);
    const item = this.stack.find((open) => open.indent === indent) ?? this.stack.at(-1);
    if (item) addComment(this.file, this.line, item);
    else this.report('dropped-line');
    this.described = null;
  }

  private readMetadata(kind: LineKind): void {
    const { file, line, described } = this;
    if (!described) {
      this.report('stray-metadata');
    } else if (kind === 'keyed') {
      for (const problem of addFields(file, line, described)) this.problems.push(problem);
    } else {
      const { problems, endLine } = addDescription(
        file,
        line,
        this.settings.body.endLine,
        described,
      );
      for (const problem of problems) this.problems.push(problem);
      while (this.line < endLine) this.quotedLines.add(++this.line);
    }
  }

  private startList(): void {
    this.described = this.addList(this.text.slice(2).trim());
    this.stack = [];
    this.block = 'preamble';
  }

  private addList(title: string | null): List {
    const list = createList(this.file, this.line, title);
    this.lists.push(list);
    return list;
  }

  private startItem(isBare: boolean): void {
    const indent = indentOf(this.text);
    while ((this.stack.at(-1)?.indent ?? -1) >= indent) this.stack.pop();
    if (this.stack.length >= LIMITS.nestingDepth) throw nestingError(this.file.path, this.line);
    if (++this.itemCount > LIMITS.tasksPerFile) throw taskCountError(this.file.path, this.line);
    const list = this.lists.at(-1) ?? this.addList(null);
    const parent = this.stack.at(-1) ?? null;
    const item = readItem(this.file, this.line, { list, parent, isBare });
    list.items.push(item);
    this.stack.push(item);
    this.described = item;
    this.block = 'item';
  }

  private report(kind: SyntaxProblemKind): void {
    const listOrItem = this.stack.at(-1) ?? this.lists.at(-1) ?? null;
    this.problems.push({ kind, ...valueAt(this.file, this.line), listOrItem });
  }

  private drop(kind: SyntaxProblemKind): void {
    this.report(kind);
    this.described = null;
  }
}
