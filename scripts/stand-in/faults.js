// An effect takes the place of a route. It gets `{ proceed, response }`: a function that runs the
// route and gives its answer, and Node's response. It gives the answer to send, if any.

export function failWith(status, message = 'Server Error', headers = {}) {
  return () => ({ status, headers, body: { message } });
}

/** Never answers. */
export function hang() {}

/** Carries out the request, then drops the connection. */
export async function loseAnswer({ proceed, response }) {
  await proceed();
  response.destroy();
}

/** Carries out the request, then answers as a gateway that gave up waiting. */
export async function failAfterWriting({ proceed }) {
  await proceed();
  return failWith(502, 'Bad Gateway')();
}

/** Sends the headers and the start of the body, and no more. */
export function stallInBody({ response }) {
  response.writeHead(200, { 'content-type': 'application/json' }).write('{');
}

export function primaryRateLimit(secondsToReset) {
  return () => failWith(403, 'API rate limit exceeded', exhausted(secondsToReset))();
}

export function secondaryRateLimit(seconds, status = 403) {
  return failWith(status, 'You have exceeded a secondary rate limit.', { 'retry-after': seconds });
}

export function graphqlRateLimit(secondsToReset) {
  const errors = [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }];
  return () => ({ headers: exhausted(secondsToReset), body: { errors } });
}

/** Lets something else happen just before the request is carried out. */
export function precededBy(happening) {
  return async ({ proceed }) => {
    await happening();
    return proceed();
  };
}

/** Holds the requests that meet this effect until so many have come, and then carries them out. */
export function together(amount) {
  const waiting = [];
  return precededBy(
    () =>
      new Promise((release) => {
        if (waiting.push(release) >= amount) for (const each of waiting) each();
      }),
  );
}

function exhausted(secondsToReset) {
  const reset = Math.floor(Date.now() / 1000) + secondsToReset;
  return { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': reset };
}
