import { Command, CommanderError, Option } from 'commander';
import { CONFIG_PATH, FORMATS } from '../engine/index.js';
import { FAIL_ON, UsageError, messageOf } from '../model/index.js';
import { commandFirst, rejectMisspeltReporter, wholeNumberFrom } from './arguments.js';
import { runCheck, type CheckFlags } from './check.js';
import type { DiffFlags } from './diff.js';
import type { InitFlags } from './init.js';
import type { ListFlags } from './list.js';
import { COULD_NOT_RUN, PASSED, REPORTERS, printError, type CommonFlags } from './output.js';
import type { ReplayFlags } from './replay.js';

type Exit = (code: number) => void;

/** Runs the command, and gives its exit code. */
export async function run(args: readonly string[], version: string): Promise<number> {
  // A reader such as head may close the pipe before the report ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  let code = PASSED;
  try {
    rejectMisspeltReporter(args);
    const root = program(version, (result) => (code = result));
    await root.parseAsync(commandFirst(args, root), { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? PASSED : COULD_NOT_RUN;
    printError(
      error instanceof UsageError ? error.message : `unexpected error: ${messageOf(error)}`,
    );
    return COULD_NOT_RUN;
  }
}

function program(version: string, exit: Exit): Command {
  const root = new Command('tasklint')
    .description('Checks the Markdown task lists in a repository, and what a change does to them.')
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text) => {
        printError(text.replace(/^error: /, '').trim());
      },
    })
    .addHelpText('after', '\nExit codes: 0 passed, 1 failed, 2 could not run.');
  const command = (
    usage: string,
    description: string,
    reporters: readonly string[] = REPORTERS,
  ): Command =>
    root
      .command(usage, {
        isDefault: usage.startsWith('check'),
        hidden: usage.startsWith('pre-commit'),
      })
      .description(description)
      .addOption(
        new Option('--reporter <name>', 'how to write the result')
          .choices(reporters)
          .default('text'),
      );
  const config = new Option('--config <file>', `the configuration (default: ${CONFIG_PATH})`);
  const failOn = new Option('--fail-on <level>', 'which findings fail').choices(FAIL_ON);
  const format = (description: string): Option =>
    new Option('--format <name>', `${description}: ${FORMATS.map(({ name }) => name).join(', ')}`);
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

  const verdictCommand = (usage: string, description: string): Command =>
    command(usage, description)
      .addOption(config)
      .addOption(failOn)
      .option('--max-warnings <number>', 'fail on more new warnings than this', wholeNumberFrom(-1))
      .option('-q, --quiet', 'report only errors, and whatever else fails');
  const diffCommand = (usage: string, description: string): Command =>
    verdictCommand(usage, description)
      .option('--base <ref>', 'the branch to merge into (default: the default branch)')
      .option('--head <ref>', 'the change (default: the working tree)');

  verdictCommand(
    'check [paths...]',
    'validate files, folders and globs; with none, all below this folder (the default command)',
  )
    .option(
      '--path <file>',
      'a file to check, as a TaskList.md if no format recognises it',
      collect,
    )
    .addOption(format('the format of the files named'))
    .option('--fix', 'apply the fixes that are certain')
    .option('--tracked', 'leave out the files that git does not track')
    .option('--stdin-filename <name>', 'check standard input as if it were this file')
    .action(async (paths: string[], flags: CheckFlags) => {
      exit(await runCheck(paths, flags));
    });

  diffCommand('diff [base]', 'review a change as its pull request would be reviewed')
    .option('--staged', 'review what is staged, by default against HEAD')
    .option(
      '--title <text>',
      "the pull request's title, in place of the branch name and commit subjects",
    )
    .action(async (base: string | undefined, flags: DiffFlags) => {
      exit(await (await import('./diff.js')).runDiff(base, flags));
    });

  diffCommand('pre-commit [files...]', "the entry of pre-commit's tasklint-diff hook").action(
    async (files: string[], flags: DiffFlags) => {
      exit(await (await import('./diff.js')).runPreCommit(files, flags));
    },
  );

  command('replay', 'review past commits, and show which would have been blocked', ['text', 'json'])
    .option('--last <number>', 'how many commits that changed task files', wholeNumberFrom(1), 50)
    .addOption(config)
    .addOption(failOn)
    .action(async (flags: ReplayFlags) => {
      exit(await (await import('./replay.js')).runReplay(flags));
    });

  root
    .command('init')
    .description('write a starter task list')
    .option('--path <file>', 'where to write it')
    .addOption(format('its format').default('tasklist'))
    .option('--category <name>', 'TaskList.md: the kind of work that the tasks are')
    .option('--prefix <letters>', 'what the ids start with')
    .option('--semantic', "TaskList.md: use the category's own prefix")
    .option('--preset <name>', 'TaskList.md: standard, strict, v0.6 or generic')
    .option('--workflow', 'also write the GitHub workflow')
    .option('--force', 'overwrite files that exist')
    .addOption(config)
    .action(async (flags: InitFlags) => {
      exit(await (await import('./init.js')).runInit(flags));
    });

  command('list [paths...]', 'list the tasks of all formats', ['text', 'json'])
    .option('--status <status>', 'only tasks with this status')
    .option('--ready', 'only tasks on which work can start')
    .option('--tag <tag>', 'only tasks with this tag')
    .option('--assignee <name>', 'only tasks assigned to this name')
    .addOption(format('only tasks in this format'))
    .addOption(config)
    .action(async (paths: string[], flags: ListFlags) => {
      exit(await (await import('./list.js')).runList(paths, flags));
    });

  command('rules [id]', 'list the rules, or explain one', ['text', 'json', 'markdown']).action(
    async (id: string | undefined, flags: CommonFlags) => {
      exit(await (await import('./list.js')).runRules(id, flags));
    },
  );

  root
    .command('mcp')
    .description('serve this folder to a coding agent, over MCP on standard input and output')
    .action(async () => {
      await (await import('../mcp/server.js')).serve(process.cwd(), version);
    });

  root
    .command('serve')
    .description('run the GitHub App, with the settings in the environment')
    .action(async () => {
      await (await import('../bot/serve.js')).serve(version);
    });

  return root;
}
