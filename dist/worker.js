import { loadWorker } from './bundle.js';

await (await loadWorker()).run(process.argv[1], process.argv[2]);
