export const ROOT = 'backend/tasks';
export const ID = 'feat-login-001';
export const PATH = `${ROOT}/${ID}.md`;

export const STARTED = 'Status changed to IN PROGRESS by Agent';
export const SUBMITTED = 'Status changed to REVIEW by Agent';
export const doneBy = (actor) => `Task marked as DONE by ${actor}`;

/**
 * A task's text: id on line 2, title 3, status 4, priority 5, type 6, then further fields and the
 * log. A field that is undefined is left out, as is a log that is null.
 */
export function task({ log = [], body = 'Let customers log in.', ...fields } = {}) {
  const all = {
    id: ID,
    title: 'Log in',
    status: 'todo',
    priority: 'low',
    type: 'backend',
    ...fields,
  };
  const lines = Object.entries(all)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${value}`.trimEnd());
  const entries = ['Task created by maintainer', ...(log ?? [])].flatMap((action, minute) => [
    `  - timestamp: '${new Date(Date.UTC(2026, 2, 2, 9, minute)).toISOString()}'`,
    `    action: '${action}'`,
  ]);
  return ['---', ...lines, ...(log ? ['activity_log:', ...entries] : []), '---', body, ''].join(
    '\n',
  );
}

/** Files for these tasks, each named after its id, in `folder` below the root. */
export function board(...tasks) {
  return Object.fromEntries(
    tasks.map(({ folder, ...fields }) => [
      [ROOT, folder, `${fields.id ?? ID}.md`].filter(Boolean).join('/'),
      task(fields),
    ]),
  );
}

/** `rule line:column` of each finding. */
export const spots = ({ findings }) =>
  findings.map(({ rule, line, column }) => `${rule} ${line}:${column}`);

export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule).sort();
