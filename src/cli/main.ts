import { Command, CommanderError, Option } from 'commander';
import { FAIL_ON, messageOf, UsageError } from '../model/index.js';
import { systemReason } from '../sources/disk.js';
import {
  commandFirst,
  rejectMisspeltReporter,
  wholeNumberFrom,
  withFlagHint,
} from './arguments.js';
import { runCheck, type CheckFlags } from './check.js';
import type { DiffFlags } from './diff.js';
import { configFlag, formatFlag, reporterFlag } from './flags.js';
import { AGENTS } from './hook/agents.js';
import type { HookFlags } from './hook/run.js';
import type { InitFlags } from './init.js';
import { COULD_NOT_RUN, PASSED, printError, REPORTERS, type CommonFlags } from './output.js';
import type { ReplayFlags } from './replay.js';
import { addTaskCommands } from './task-commands.js';

type Exit = (code: number) => void;

const HELP_FOOTER = `
Examples:
  tasklint                check every task list below this folder
  tasklint check --fix    fix what can be fixed automatically
  tasklint diff main      review this branch against main
  tasklint status         show where the work stands
  tasklint list --ready   show the tasks that can start

Exit codes: 0 passed, 1 failed, 2 could not run.`;

/** Runs the command, and returns its exit code. */
export async function run(args: readonly string[], version: string): Promise<number> {
  // Exit code 2 would send an agent back to work each time that it tries to stop.
  const failure = args[0] === 'hook' ? PASSED : COULD_NOT_RUN;
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as head may close the pipe before the report ends.
    if (error.code === 'EPIPE') return;
    printError(`The output could not be written: ${systemReason(error)}.`);
    process.exit(failure);
  });
  // If standard error cannot be written either, the exit code is all that is left to tell.
  process.stderr.on('error', () => undefined);
  let code = PASSED;
  try {
    rejectMisspeltReporter(args);
    const root = program(version, (result) => (code = result));
    await root.parseAsync(commandFirst(args, root), { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? PASSED : failure;
    printError(
      error instanceof UsageError ? error.message : `unexpected error: ${messageOf(error)}`,
    );
    return failure;
  }
}

function program(version: string, exit: Exit): Command {
  const root = new Command('tasklint')
    .description('Checks the Markdown task lists in a repository, and what a change does to them.')
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text) => {
        printError(withFlagHint(text.replace(/^error: /, '').trim()));
      },
    })
    .addHelpText('after', HELP_FOOTER);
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
      .addOption(reporterFlag(reporters));
  const failOn = new Option('--fail-on <level>', 'which findings fail the run').choices(FAIL_ON);
  const agentFlag = (usage: string, description: string): Option =>
    new Option(usage, description).choices(Object.keys(AGENTS));
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

  const verdictCommand = (usage: string, description: string): Command =>
    command(usage, description)
      .addOption(configFlag())
      .addOption(failOn)
      .option(
        '--max-warnings <number>',
        'fail if there are more warnings; diff counts only new ones',
        wholeNumberFrom(-1),
      )
      .option('-q, --quiet', 'hide warnings, notices and old findings, unless they fail the run');
  const diffCommand = (usage: string, description: string): Command =>
    verdictCommand(usage, description)
      .option('--base <ref>', 'the branch to merge into (default: the default branch)')
      .option('--head <ref>', 'the branch or commit to review (default: the working tree)');

  verdictCommand(
    'check [paths...]',
    'check task lists: those named, or all below this folder (the default command)',
  )
    .option(
      '--path <file>',
      'a file to check, as a TaskList.md if no format recognises it',
      collect,
    )
    .addOption(formatFlag('read the named files in this task format'))
    .option('--fix', 'fix what can be fixed automatically')
    .option('--tracked', 'skip files that git does not track')
    .option('--stdin-filename <name>', 'check standard input as if it were this file')
    .action(async (paths: string[], flags: CheckFlags) => {
      exit(await runCheck(paths, flags));
    });

  diffCommand(
    'diff [base]',
    'review a branch as a pull request: its new errors and its task changes',
  )
    .option('--staged', 'review what is staged, by default against HEAD')
    .option(
      '--title <text>',
      "the pull request's title, in place of the branch name and commit subjects",
    )
    .option(
      '--beside <refs...>',
      'other branches into the same base: warn of tasks and ids that they take too',
    )
    .action(async (base: string | undefined, flags: DiffFlags) => {
      exit(await (await import('./diff.js')).runDiff(base, flags));
    });

  diffCommand('pre-commit [files...]', "the entry of pre-commit's tasklint-diff hook").action(
    async (files: string[], flags: DiffFlags) => {
      exit(await (await import('./diff.js')).runPreCommit(files, flags));
    },
  );

  addTaskCommands(root, exit);

  command('replay', 'review past commits, and show which would have been blocked', ['text', 'json'])
    .option(
      '--last <number>',
      'how many commits to review, of those that change task files',
      wholeNumberFrom(1),
      50,
    )
    .addOption(configFlag())
    .addOption(failOn)
    .action(async (flags: ReplayFlags) => {
      exit(await (await import('./replay.js')).runReplay(flags));
    });

  root
    .command('init')
    .description("write a starter task list, the workflow or an agent's hook")
    .option('--path <file>', 'where to write it')
    .addOption(formatFlag('the task format').default('tasklist'))
    .option('--category <name>', "TaskList.md: the tasks' category, such as testing")
    .option('--prefix <letters>', 'the prefix of the task ids')
    .option('--semantic', "TaskList.md: use the category's usual id prefix")
    .option('--preset <name>', 'TaskList.md: standard, strict, v0.6 or generic')
    .option('--workflow', 'also write the GitHub workflow')
    .addOption(agentFlag('--hook <agent>', 'add "tasklint hook" to this agent\'s settings'))
    .option('--force', 'overwrite files that exist')
    .addOption(configFlag())
    .action(async (flags: InitFlags) => {
      exit(await (await import('./init.js')).runInit(flags));
    });

  command('rules [id]', 'list the rules, or explain one', ['text', 'json', 'markdown']).action(
    async (id: string | undefined, flags: CommonFlags) => {
      exit(await (await import('./rules.js')).runRules(id, flags));
    },
  );

  root
    .command('hook')
    .description('send a coding agent back to mend the task lists that it broke')
    .addOption(agentFlag('--agent <name>', 'the agent, which only Cursor needs to give'))
    .option('--base <ref>', 'the branch to merge into (default: the default branch)')
    .action(async (flags: HookFlags) => {
      await (await import('./hook/run.js')).runHook(flags);
    });

  root
    .command('mcp')
    .description('run an MCP server for coding agents, on standard input and output')
    .action(async () => {
      (await import('../mcp/server.js')).serve(process.cwd(), version);
    });

  root
    .command('serve')
    .description('run the GitHub App, configured by environment variables')
    .action(async () => {
      await (await import('../bot/serve.js')).serve(version);
    });

  return root;
}
