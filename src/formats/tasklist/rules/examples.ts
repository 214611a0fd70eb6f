import { type RuleId } from '../../../model/index.js';
// Builders for the files in the rules' examples. Each list is complete under the generic preset.
import type { Files } from '../../../model/index.js';
import { configuration, GENERIC_PRESET, taskList } from '../../../rules/examples.js';
import { bold } from '../settings/labels.js';

export const GENERIC = configuration(GENERIC_PRESET);

/** The generic preset with one more rule, so that an example needs only that rule's sections. */
export function genericWith(rule: RuleId, severity: string): Files {
  return configuration(GENERIC_PRESET, `rules: { ${rule}: ${severity} }`);
}

/** The generic preset with these settings, in YAML's flow style. */
export function genericAnd(settings: string): Files {
  return configuration('tasklist:', '  preset: generic', `  ${settings}`);
}

export const HEADING = 'SSH0001: Log in';

const FIELDS = {
  Description: 'Accept a key.',
  Status: 'Planned',
  Priority: 'High',
  Dependencies: 'None',
};
type Fields = Partial<Record<keyof typeof FIELDS, string | null>>;

/** The lines of a block with the required fields. A field that is set to null is left out. */
export function block(heading = HEADING, fields: Fields = {}): string[] {
  const lines = Object.entries({ ...FIELDS, ...fields }).flatMap(([label, value]) =>
    value === null ? [] : `${bold(label)}: ${value}`,
  );
  return [`### ${heading}`, ...lines];
}

/** A list with these lines below its two headings. */
export function listWith(...lines: string[]): Files {
  return taskList('## Current Tasks', '## Completed Tasks', ...lines);
}

/** A list of one task, with these lines after its fields. */
export function taskWith(...lines: string[]): Files {
  return listWith(...block(), ...lines);
}

/** A list of one task, which is reported at its heading. */
export const MARKED_TASK = listWith(...block(`«${HEADING}»`));

/** A list whose Current Tasks table has these rows, followed by these lines. */
export function tableWith(rows: readonly string[], ...lines: string[]): Files {
  const header = ['| ID | Description | Status |', '| --- | --- | --- |'];
  return taskList('## Current Tasks', '', ...header, ...rows, '', '## Completed Tasks', ...lines);
}

/** A line for each label. */
export function filledIn(labels: readonly string[]): string[] {
  return labels.map((label) => `${bold(label)}: …`);
}
