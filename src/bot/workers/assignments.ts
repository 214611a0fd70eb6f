import { evaluate, reasonOf, type Log, type TokenSource } from '../../github/index.js';
import { connect } from '../connect.js';
import type { Assignment, FromWorker, Result, ToWorker } from './protocol.js';

function send(message: FromWorker): void {
  process.send?.(message);
}

const log: Log = {
  info(message) {
    send({ type: 'log', level: 'info', message });
  },
  warn(message) {
    send({ type: 'log', level: 'warn', message });
  },
};

/** Evaluates the server's assignments, which come one at a time. */
export function takeAssignments(setBusy: (isBusy: boolean) => void): void {
  let token = '';
  const awaitingToken: ((token: string) => void)[] = [];
  const tokens: TokenSource = (refused) =>
    new Promise((resolve) => {
      if (refused !== token) resolve(token);
      else if (awaitingToken.push(resolve) === 1) send({ type: 'token-refused', token });
    });

  process.on('message', (message: ToWorker) => {
    ({ token } = message);
    for (const resolve of awaitingToken.splice(0)) resolve(token);
    if (message.type !== 'assignment') return;
    setBusy(true);
    void resultOf(message.assignment, tokens).then((result) => {
      send({ ...result, bytes: process.memoryUsage.rss() });
      setBusy(false);
    });
  });
}

async function resultOf(assignment: Assignment, tokens: TokenSource): Promise<Result> {
  const { revisions, options } = assignment;
  try {
    const evaluation = await evaluate(connect(assignment, tokens, log), revisions, options);
    return { type: 'evaluated', evaluation };
  } catch (error) {
    return { type: 'failed', reason: reasonOf(error) };
  }
}
