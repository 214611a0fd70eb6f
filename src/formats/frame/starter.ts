import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { joinPath } from '../../text/paths.js';
import { quote, textOfLines } from '../../text/wording.js';
import { FOLDER_NAME, PROJECT_FILE } from './recognise/layout.js';

/** One track. It has no task, since a task needs the date on which it was added. */
export function starter({ path = '', prefix = 'MAIN' }: StarterOptions): Files {
  if (!/^[A-Za-z0-9]+$/.test(prefix)) {
    throw new UsageError(
      `${quote(prefix)} cannot start a frame id. Use letters and digits, such as API.`,
    );
  }
  const project = [
    '[project]',
    'name = "project"',
    '',
    '[[tracks]]',
    'id = "main"',
    'name = "Main"',
    'state = "active"',
    'file = "tracks/main.md"',
    '',
    '[ids.prefixes]',
    `main = "${prefix}"`,
  ];
  const track = [
    '# Main',
    `> Add a task with \`fr add main "Its title"\`. The first is ${prefix}-001.`,
    '## Backlog',
    '## Parked',
    '## Done',
  ];
  const folder = folderFor(path);
  return {
    [joinPath(folder, PROJECT_FILE)]: textOfLines(project),
    [joinPath(folder, 'tracks/main.md')]: `${track.join('\n\n')}\n`,
    [joinPath(folder, 'inbox.md')]: '# Inbox\n',
  };
}

/** Takes the project's root, its `frame` folder or its `project.toml`. */
function folderFor(path: string): string {
  const parts = path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');
  if (parts.at(-1) === PROJECT_FILE && parts.at(-2) === FOLDER_NAME) parts.pop();
  if (/\.(?:md|toml)$/i.test(parts.at(-1) ?? '')) {
    throw new UsageError(
      `A frame project is a folder, and ${quote(path)} names a file. Give the folder that is to hold ${FOLDER_NAME}/.`,
    );
  }
  const folder = joinPath(...parts, parts.at(-1) === FOLDER_NAME ? '' : FOLDER_NAME);
  return path.startsWith('/') ? `/${folder}` : folder;
}
