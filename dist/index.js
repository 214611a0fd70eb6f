import { loadAction } from './bundle.js';

await (await loadAction()).run();
