import type { Location } from './location.js';

/** Something that a specification asks for, and that tasks may cite. */
export interface Requirement {
  /** Identity within the board. `Task.citations` holds these. */
  readonly key: string;
  /** What people call it: `FR-003`, `User Story 4`, `2.1`, or its name where it has no number. */
  readonly id: string;
  /** Its id is a name, so a new id is a rewording and no renumbering. */
  readonly isNamed?: boolean;
  /** Its wording, as Markdown on one line. */
  readonly text: string;
  readonly at: Location;
  /** The key of the requirement that it is part of, as Kiro's `2.1` is part of `2`. */
  readonly parent?: string;
  /** The named cases that it must meet, each with its wording. */
  readonly scenarios?: readonly Scenario[];
}

export interface Scenario {
  readonly name: string;
  readonly text: string;
}

/** What a change does to a requirement. `uncited`: it or its list is new, and no task cites it. */
export interface RequirementChange {
  readonly kind: 'added' | 'changed' | 'removed' | 'uncited';
  readonly before: Requirement | null;
  readonly after: Requirement | null;
  /** In the head, except for a requirement whose text is gone from it. */
  readonly at: Location;
}
