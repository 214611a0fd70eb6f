import type { Command } from 'commander';
import { configFlag, formatFlag, reporterFlag } from './flags.js';
import type { ListFlags } from './list.js';
import type { NextIdFlags } from './next-id.js';
import type { CommonFlags } from './output.js';
import type { StatusFlags } from './status.js';

/** Adds the commands that answer questions about the tasks, and give no verdict. */
export function addTaskCommands(root: Command, exit: (code: number) => void): void {
  const command = (usage: string, description: string, reporters = ['text', 'json']): Command =>
    root
      .command(usage)
      .description(description)
      .addOption(reporterFlag(reporters))
      .addOption(configFlag());

  command('status [paths...]', 'show where the work stands', ['text', 'json', 'markdown'])
    .option('--since <when>', 'also what was finished and added since 7d, a date or a tag')
    .option('--all', 'show every list, finished and archived ones too')
    .action(async (paths: string[], flags: StatusFlags) => {
      exit(await (await import('./status.js')).runStatus(paths, flags));
    });

  command('list [paths...]', 'list the tasks of all formats')
    .option('--open', 'only tasks that remain to be done')
    .option('--ready', 'only tasks that are to do and wait for no other')
    .option('--blocked', 'only tasks that are marked as blocked, or wait for a dependency')
    .option('--board <name>', 'only tasks of this list')
    .option('--status <status>', 'only tasks with this status')
    .option('--tag <tag>', 'only tasks with this tag')
    .option('--assignee <name>', 'only tasks assigned to this name')
    .addOption(formatFlag('only tasks in this format'))
    .action(async (paths: string[], flags: ListFlags) => {
      exit(await (await import('./list.js')).runList(paths, flags));
    });

  command('show <id> [path]', 'show one task, with its text and its findings').action(
    async (id: string, path: string | undefined, flags: CommonFlags) => {
      exit(await (await import('./list.js')).runShow(id, path ?? '.', flags));
    },
  );

  command('next-id [path]', 'print the id for a new task, free here and on the base branch')
    .option('--prefix <text>', "how the id starts (default: the list's commonest)")
    .option('--base <ref>', 'the branch to merge into (default: the default branch)')
    .action(async (path: string | undefined, flags: NextIdFlags) => {
      exit(await (await import('./next-id.js')).runNextId(path ?? '.', flags));
    });
}
