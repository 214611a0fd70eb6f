/** The folder of a snapshot path, which is empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isInside(path: string, folder: string): boolean {
  return folder === '' || path.startsWith(`${folder}/`);
}

/** The folders that a path is in, from the root down. */
export function foldersAbove(path: string): string[] {
  const folders = [''];
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
    folders.push(path.slice(0, end));
  }
  return folders;
}

/** Tells whether a path is in one of these folders, however many they are. */
export function insideAny(folders: readonly string[]): (path: string) => boolean {
  const wanted = new Set(folders);
  return (path) => foldersAbove(path).some((folder) => wanted.has(folder));
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown)$/i.test(path);
}

export function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('/');
}

/** Follows a path written in a file. Gives null if it is absolute or leaves the repository. */
export function resolvePath(folder: string, written: string): string | null {
  if (/^(?:[/\\]|[a-z]:[/\\])/i.test(written)) return null;
  const parts = folder === '' ? [] : folder.split('/');
  for (const part of written.split('/')) {
    if (part === '..' && parts.pop() === undefined) return null;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** The deepest folder that holds all these paths. */
export function commonFolder(paths: readonly string[]): string {
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!isInside(path, folder)) folder = folderOf(folder);
  return folder;
}
