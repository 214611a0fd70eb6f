// Sends webhooks from a thread of its own, so that the stand-in's work is not timed with them.
import { parentPort, workerData } from 'node:worker_threads';
import { statusOf } from '../stand-in/app.js';

const { url, atOnce } = workerData;

// The first request of a thread loads Node's HTTP client.
await statusOf(new URL('/healthz', url));

parentPort.on('message', async (requests) => {
  const answers = [];
  const sender = async () => {
    for (let request; (request = requests.shift());) {
      const start = performance.now();
      const status = await statusOf(url, request);
      answers.push({ status, milliseconds: performance.now() - start });
    }
  };
  await Promise.all(Array.from({ length: atOnce }, sender));
  parentPort.postMessage(answers);
});
