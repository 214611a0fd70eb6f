import * as z from 'zod/mini';
import { messageOf, STATES, type Policy } from '../../model/index.js';
import { compilePattern } from '../../text/pattern.js';
import { described, name } from './schema-parts.js';

const LONGEST_PATTERN = 1000;

const oneOrMore = <T extends z.ZodMiniType>(item: T): z.ZodMiniUnion<[T, z.ZodMiniArray<T>]> =>
  z.union([item, z.array(item).check(z.minLength(1))]);

const pattern = name.check(z.maxLength(LONGEST_PATTERN), (context) => {
  try {
    compilePattern(context.value, { spend: () => undefined });
  } catch (error) {
    context.issues.push({ code: 'custom', input: context.value, message: messageOf(error) });
  }
});

const requirement = z
  .strictObject({
    state: described(oneOrMore(z.enum(STATES)), 'Only tasks in this state.'),
    status: described(oneOrMore(name), 'Only tasks with this status.'),
    tag: described(oneOrMore(name), 'Only tasks with this tag.'),
    fields: described(oneOrMore(name), 'The values that they must have, such as assignee.'),
    text: described(pattern, 'A regular expression that their text must match.'),
    message: described(name, 'What to tell the author.'),
  })
  .check(
    z.refine(
      ({ fields, text }) => fields !== undefined || text !== undefined,
      'it demands nothing. Add "fields" or "text"',
    ),
  );

export const policySchema = z.strictObject({
  agents: described(
    z.array(name),
    'Logins that are agents, besides bot accounts. * is the only wildcard.',
  ),
  'co-authors': described(z.boolean(), 'Count Co-authored-by lines that match agents.'),
  transitions: described(
    z.record(z.string(), z.array(name)),
    'The statuses that each status may go to. One that is not listed may go anywhere.',
  ),
  require: described(z.array(requirement), "The team's own demands of tasks."),
});

export type WrittenPolicy = z.infer<typeof policySchema>;

export function readPolicy(written: WrittenPolicy = {}): Policy {
  const asList = <T>(value: T | T[] | undefined): T[] => [value ?? []].flat() as T[];
  return {
    agents: written.agents ?? null,
    countsCoAuthors: written['co-authors'] ?? false,
    transitions: written.transitions ?? {},
    requirements: (written.require ?? []).map(({ state, status, tag, fields, text, message }) => ({
      states: asList(state),
      statuses: asList(status),
      tags: asList(tag),
      fields: asList(fields),
      pattern: text ?? null,
      message: message ?? null,
    })),
  };
}
