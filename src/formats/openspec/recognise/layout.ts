import type { TextFile } from '../../../model/index.js';
import type { Feature, FeatureLayout } from '../../../readers/features.js';
import { rawValue } from '../../../readers/front-matter/raw.js';
import { fileNameOf, folderOf, foldersAbove, joinPath } from '../../../text/paths.js';

/** The tool's archive is `changes/archive`. One that is kept by hand may be named or placed a little otherwise. */
const CHANGE_FOLDER =
  /^((?:.*\/)?openspec)\/(?:changes\/|((?:changes\/)?_?archived?\/(?:\d{4}(?:-\d\d)?\/)?))(?!archive$)([^/]+)$/;
const DATE = /^\d{4}-\d\d-\d\d-(?=.)/;
const DATES = /^(?:\d{4}-\d\d-\d\d-(?=.))+/;
const CHANGE_SETTINGS = '.openspec.yaml';
export const USUAL_SCHEMA = 'spec-driven';
export const LAYOUT: FeatureLayout = {
  list: 'tasks.md',
  companions: [CHANGE_SETTINGS],
  isFeature: (folder) => CHANGE_FOLDER.test(folder),
};

/** The folder of the change that a file is in, at any depth. */
export function changeFolderOf(path: string): string | undefined {
  return path.includes('openspec/') ? foldersAbove(path).findLast(LAYOUT.isFeature) : undefined;
}

/** Whether a file holds a change's edits to one capability's specification. */
export function isDelta(path: string): boolean {
  return path.endsWith('/spec.md') && path.startsWith(`${changeFolderOf(path) ?? '\0'}/specs/`);
}

/** The `openspec` folder above a change's folder. */
export function homeOf(folder: string | undefined): string | undefined {
  return CHANGE_FOLDER.exec(folder ?? '')?.[1];
}

/** The files that may name a change's schema. The first that does counts. */
export function settingsOf(folder: string): string[] {
  const home = homeOf(folder);
  const defaults = home === undefined ? [] : [`${home}/config.yaml`, `${home}/config.yml`];
  return [joinPath(folder, CHANGE_SETTINGS), ...defaults];
}

export function schemaNamedIn(settings: readonly TextFile[]): string {
  return settings.map(({ text }) => rawValue(text, 'schema')).find(Boolean) ?? USUAL_SCHEMA;
}

/**
 * The change that a list belongs to. Archiving puts the date before a change's name, unless that
 * starts with one already. A schema may track several lists, so each has its own key.
 */
export function changeOf(list: string): Feature {
  const folder = changeFolderOf(list);
  const [, home, archive, name = ''] = CHANGE_FOLDER.exec(folder ?? '') ?? [];
  if (folder === undefined || home === undefined) return listElsewhere(list);
  const below = list.slice(folder.length);
  return {
    name: archive ? name.replace(DATE, '') : name,
    key: `${home}/changes/${name.replace(DATES, '')}${below === `/${LAYOUT.list}` ? '' : below}`,
    archived: archive !== undefined,
  };
}

/** A list that only a `files` entry makes an OpenSpec change. */
function listElsewhere(list: string): Feature {
  const folder = folderOf(list);
  return fileNameOf(list) === LAYOUT.list
    ? { name: fileNameOf(folder), key: folder, archived: false }
    : { name: list, key: list, archived: false };
}
