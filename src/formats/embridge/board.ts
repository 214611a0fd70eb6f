import type { Board, Task, TextFile } from '../../model/index.js';
import type { Document } from './parse/document.js';
import type { ListOrItem, Item, SyntaxProblem } from './parse/tree.js';

export interface EmbridgeTask extends Task {
  readonly owner: EmbridgeTask | null;
  readonly item: Item;
  /** The `status` field, or else the title of the list. */
  readonly stage: string | null;
}

export interface EmbridgeBoard extends Board<EmbridgeTask> {
  readonly file: TextFile;
  readonly document: Document;
  /** The document's syntax problems, without those that only follow from another. */
  readonly syntaxProblems: readonly SyntaxProblem[];
  readonly taskOf: ReadonlyMap<ListOrItem, EmbridgeTask>;
  /** The lines of merge conflicts, on which no other rule reports. */
  readonly conflicted: ReadonlySet<number>;
}
