// The one entry of the bundle. Each part loads on demand, and what they share is stored once.
export const loadAction = (): Promise<unknown> => import('./action/main.js');
export const loadCommand = (): Promise<unknown> => import('./cli/main.js');
export const loadLibrary = (): Promise<unknown> => import('./index.js');
export const loadWorker = (): Promise<unknown> => import('./bot/workers/main.js');
