import { LIMITS, nestingError, taskCountError, type TextFile } from '../../../model/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import type { Frame } from './document-metadata.js';
import { addComment, createList, readItem } from './items.js';
import { hasForeignMarker, indentOf, kindOf, type LineKind } from './lines.js';
import { addDescription, addFields } from './metadata-lines.js';
import { isSuppression } from './suppressions.js';
import type { Body, Holder, Item, List, Slip, SlipKind } from './tree.js';

/** Reads the lines between the comments at the edges of a file. */
export function readBody(file: TextFile, frame: Frame): Body {
  return new BodyReader(file, frame).read();
}

class BodyReader {
  private readonly lists: List[] = [];
  private readonly slips: Slip[] = [];
  private readonly quotedLines = new Set<number>();
  private line = 0;
  private itemCount = 0;
  /** The latest item, after its ancestors. */
  private stack: Item[] = [];
  /** What a metadata line would now belong to. */
  private window: Holder | null = null;
  /** In blank-lines mode: the heading or item that the lines since the last blank one stand under. */
  private block: 'preamble' | 'item' | null = null;

  constructor(
    private readonly file: TextFile,
    private readonly frame: Frame,
  ) {}

  read(): Body {
    const { body, misplaced } = this.frame;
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
    return { lists: this.lists, slips: this.slips, quotedLines: this.quotedLines };
  }

  private get text(): string {
    return lineOf(this.file, this.line);
  }

  private readLine(): void {
    const kind = kindOf(this.text);
    if (hasForeignMarker(this.text)) this.report('unsupported-marker');
    if (kind === 'blank') this.window = this.block = null;
    else if (kind === 'heading') this.startList();
    else if (kind === 'bad-marker') this.drop('invalid-marker');
    else if (kind === 'item') this.startItem(false);
    else if (this.frame.mode === 'marker') this.readInMarkerMode(kind);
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
    else if (this.window) this.drop('section-text');
  }

  private readPreamble(kind: LineKind): void {
    // A preamble has no comments, so `>` is a character like any other.
    const plainKind = kind === 'comment' ? kindOf(`.${this.text}`) : kind;
    if (this.window && plainKind !== 'text') {
      this.readMetadata(plainKind);
    } else {
      this.window = null;
      this.lists.at(-1)?.preamble.push(this.text.trim());
    }
  }

  private readComment(): void {
    const indent = indentOf(this.text);
    const item = this.stack.find((open) => open.indent === indent) ?? this.stack.at(-1);
    if (item) addComment(this.file, this.line, item);
    else this.report('dropped-line');
    this.window = null;
  }

  private readMetadata(kind: LineKind): void {
    const { file, line, window } = this;
    if (!window) {
      this.report('stray-metadata');
    } else if (kind === 'keyed') {
      for (const slip of addFields(file, line, window)) this.slips.push(slip);
    } else {
      const { slips, endLine } = addDescription(file, line, this.frame.body.endLine, window);
      for (const slip of slips) this.slips.push(slip);
      while (this.line < endLine) this.quotedLines.add(++this.line);
    }
  }

  private startList(): void {
    this.window = this.addList(this.text.slice(2).trim());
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
    this.window = item;
    this.block = 'item';
  }

  private report(kind: SlipKind): void {
    const holder = this.stack.at(-1) ?? this.lists.at(-1) ?? null;
    this.slips.push({ kind, ...valueAt(this.file, this.line), holder });
  }

  private drop(kind: SlipKind): void {
    this.report(kind);
    this.window = null;
  }
}
