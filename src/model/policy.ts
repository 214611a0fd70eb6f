import type { State } from './task.js';

/** An entry of `policy.require`. An empty list selects every task. */
export interface RequireEntry {
  readonly states: readonly State[];
  readonly statuses: readonly string[];
  readonly tags: readonly string[];
  /** The values that a selected task must have. */
  readonly fields: readonly string[];
  /** A regular expression that its text must match. */
  readonly pattern: string | null;
  readonly message: string | null;
}

/** The `policy` section of the configuration. */
export interface Policy {
  /** Null when the configuration does not say who is an agent. */
  readonly agents: readonly string[] | null;
  readonly countsCoAuthors: boolean;
  /** The statuses that each status may go to. */
  readonly transitions: Readonly<Record<string, readonly string[]>>;
  readonly requirements: readonly RequireEntry[];
}

export const NO_POLICY: Policy = {
  agents: null,
  countsCoAuthors: false,
  transitions: {},
  requirements: [],
};
