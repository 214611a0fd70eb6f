import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { fileNameOf, resolvePath } from '../../text/paths.js';
import { quote, textOfLines } from '../../text/wording.js';
import { DEFAULT_PREFIX, DRAFT_PREFIX, ROOT_CONFIG, USUAL_FOLDERS } from './recognise/layout.js';

export function starter(options: StarterOptions): Files {
  const folder = backlogFolder(options.path ?? 'backlog');
  const prefix = taskPrefix(options.prefix ?? DEFAULT_PREFIX);

  const settings = [
    'project_name: "My project"',
    'default_status: "To Do"',
    'statuses: ["To Do", "In Progress", "Done"]',
    'labels: []',
    `task_prefix: "${prefix}"`,
  ];
  // Backlog.md finds a folder with any other name only through a file at the root.
  const config = USUAL_FOLDERS.includes(fileNameOf(folder))
    ? { [`${folder}/config.yml`]: textOfLines(settings) }
    : { [ROOT_CONFIG]: textOfLines([...settings, `backlog_directory: "${folder}"`]) };
  return {
    ...config,
    [`${folder}/tasks/${prefix}-1 - Plan-the-first-tasks.md`]: firstTask(prefix),
  };
}

function backlogFolder(path: string): string {
  const folder = resolvePath('', path);
  if (folder && !/\.(?:md|ya?ml)$|['"\\\n]/i.test(folder)) return folder;
  throw new UsageError(
    `--path ${quote(path)} cannot hold a backlog. Name a folder below this one, such as backlog.`,
  );
}

function taskPrefix(written: string): string {
  const prefix = written.toLowerCase();
  if (/^[a-z]+$/.test(prefix) && prefix !== DRAFT_PREFIX) return prefix;
  throw new UsageError(
    `--prefix ${quote(written)} is not allowed. Use letters only, and not "${DRAFT_PREFIX}".`,
  );
}

function firstTask(prefix: string): string {
  return textOfLines([
    '---',
    `id: ${prefix.toUpperCase()}-1`,
    'title: Plan the first tasks',
    'status: To Do',
    'assignee: []',
    'labels: []',
    'dependencies: []',
    '---',
    '',
    '## Description',
    '',
    '<!-- SECTION:DESCRIPTION:BEGIN -->',
    'Give each piece of work a file like this one, with the next free number.',
    '<!-- SECTION:DESCRIPTION:END -->',
    '',
    '## Acceptance Criteria',
    '<!-- AC:BEGIN -->',
    '- [ ] #1 The project has its name in the settings',
    '- [ ] #2 The next three tasks are written down',
    '<!-- AC:END -->',
  ]);
}
