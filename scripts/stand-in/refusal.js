/** Thrown by a route to give one of GitHub's error answers. */
export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function found(value) {
  if (!value) throw new Refusal(404, 'Not Found');
  return value;
}

export function demand(condition, reason) {
  if (!condition) throw new Refusal(422, `Validation Failed: ${reason}`);
}

/** Whether a token has a permission, written like `checks: write`. */
export function may(actor, permission) {
  const [scope, level] = permission.split(': ');
  return [level, 'write'].includes(actor.permissions[scope]);
}

export const NOT_ACCESSIBLE = 'Resource not accessible by integration';
