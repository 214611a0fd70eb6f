import * as z from 'zod/mini';

/**
 * Jobs outlive a release in Redis. A new kind may be added, and a new field must be optional. Any
 * other change takes a new version, and the old one must stay readable.
 */
export const JOB_VERSION = 1;

const commit = z.string().check(z.regex(/^[\da-f]{40,64}$/));
const id = z.int().check(z.positive());

const subject = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('pull-request'), number: id }),
  z.object({
    kind: z.literal('merge-group'),
    head: commit,
    /** The entry ahead in the queue. It stands in for `branch` in a job stored by an older release. */
    base: commit,
    /** The branch that the queue merges into. */
    branch: z.optional(z.string()),
  }),
  // These three find the affected pull requests, and queue a job for each.
  z.object({ kind: z.literal('re-run'), head: commit }),
  z.object({
    kind: z.literal('closed'),
    number: id,
    head: commit,
    /** The base branch's commit from before any merge of the pull request. */
    base: commit,
    branch: z.string(),
  }),
  z.object({
    kind: z.literal('push'),
    branch: z.string(),
    head: commit,
    /** Null after a force push. */
    before: z.nullable(commit),
  }),
]);

const job = z.object({
  version: z.literal(JOB_VERSION),
  delivery: z.string(),
  installation: id,
  repository: z.string().check(z.regex(/^[^/]+\/[^/]+$/)),
  subject,
  /** The commit on which an earlier attempt may have left a check run in progress. */
  begunOn: z.optional(commit),
});

/** A job only names what to review. Each run reads the current state from GitHub. */
export type Job = z.infer<typeof job>;
export type Subject = Job['subject'];

export function parseJob(data: unknown): Job {
  const { data: parsed, error } = job.safeParse(data);
  if (parsed) return parsed;
  const fields = error.issues.map(({ path }) => path.join('.'));
  throw new Error(`Missing or not understood: ${fields.join(', ')}.`);
}

/** Jobs with the same key do the same work, so they never run together and need not both wait. */
export function keyOf({ repository, subject }: Job): string {
  if (subject.kind === 'pull-request') return `${repository}#${subject.number}`;
  if (subject.kind === 'closed') return `${repository} closed #${subject.number}`;
  const key = `${repository} ${subject.kind} ${subject.head}`;
  return subject.kind === 'push' ? `${key} ${subject.before ?? 'forced'} ${subject.branch}` : key;
}
