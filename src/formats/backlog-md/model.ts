import type { Board, Task, TextFile } from '../../model/index.js';
import type { YamlEntry } from '../../text/yaml/index.js';
import type { Config } from './config.js';
import type { Place } from './layout.js';
import type { BacklogPlan } from './recognise.js';
import type { Body } from './task-file.js';

export interface BacklogTask extends Task, Body {
  readonly file: TextFile;
  readonly place: Place;
  /** Its status is a finished one. A task in `completed/` is `done` whatever its status. */
  readonly hasDoneStatus: boolean;
  /** The front matter, by key in lower case. */
  readonly frontMatter: ReadonlyMap<string, YamlEntry>;
}

export interface BacklogBoard extends Board<BacklogTask> {
  readonly plan: BacklogPlan;
  readonly config: Config;
  /** The settings could be read, so the allowed values are known. */
  readonly knowsValues: boolean;
  readonly doneStatuses: readonly string[];
}
