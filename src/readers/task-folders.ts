import { fileNameOf, foldersAbove } from '../text/paths.js';

const TASK_FOLDER = /^\.?(?:tasks|tickets|issues|todos|beans)$/i;

/** Whether teams give this name to a folder that has a file for each task. */
export function isTaskFolder(name: string): boolean {
  return TASK_FOLDER.test(name);
}

/** The innermost task folder, since an issue's folder may have its own tasks, numbered from 1. */
export function taskFolderAbove(path: string): string | null {
  return foldersAbove(path).findLast((folder) => isTaskFolder(fileNameOf(folder))) ?? null;
}
