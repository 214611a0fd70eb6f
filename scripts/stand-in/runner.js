import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'yaml';
import { ROOT } from '../support/root.js';

const SUMMARY_BYTES = 1024 * 1024;
/** Besides the pauses, this skips optimising the HTTP parser, which is a fifth of a short run's work. */
const QUICK_FLAGS = ['--require', join(ROOT, 'scripts/stand-in/skip-pauses.cjs'), '--liftoff-only'];

/** Starts the built Action as a runner does: from a copy with no `node_modules` in reach. */
export class Runner {
  #folder = mkdtempSync(join(tmpdir(), 'runner-'));
  #action = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));
  #node;

  constructor(node = process.execPath) {
    this.#node = node;
    cpSync(join(ROOT, 'dist'), join(this.#folder, 'dist'), { recursive: true });
  }

  /**
   * Gives `{ exitCode, log, commands, outputs, summary, workspace, pauses }`. With `skipPauses`, the
   * Action does not pause between its tries, and `pauses` has the seconds that it asked for.
   */
  async run(repository, event, { token, inputs = {}, env = {}, skipPauses = false }) {
    const temp = mkdtempSync(join(this.#folder, 'job-'));
    const [eventFile, outputFile, summaryFile, workspace] = [
      'event.json',
      'output',
      'summary',
      'workspace',
    ].map((name) => join(temp, name));
    writeFileSync(eventFile, JSON.stringify(event.payload));
    writeFileSync(outputFile, '');
    writeFileSync(summaryFile, '');
    mkdirSync(workspace);

    const { github } = repository;
    const flags = skipPauses ? QUICK_FLAGS : [];
    const child = spawn(this.#node, [...flags, join(this.#folder, this.#action.runs.main)], {
      cwd: workspace,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      env: {
        CI: 'true',
        GITHUB_ACTIONS: 'true',
        GITHUB_API_URL: github.apiUrl,
        GITHUB_GRAPHQL_URL: github.serverUrl + github.graphqlPath,
        GITHUB_SERVER_URL: github.serverUrl,
        GITHUB_REPOSITORY: repository.fullName,
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: eventFile,
        GITHUB_SHA: event.sha,
        GITHUB_RUN_ID: '1',
        GITHUB_JOB: 'tasklint',
        GITHUB_OUTPUT: outputFile,
        GITHUB_STEP_SUMMARY: summaryFile,
        GITHUB_WORKSPACE: workspace,
        RUNNER_TEMP: temp,
        ...this.#inputVariables({ 'github-token': token, ...inputs }),
        ...env,
      },
    });
    const [out, err, pauses, [exitCode]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      text(child.stdio[3]),
      once(child, 'close'),
    ]);
    const summary = readFileSync(summaryFile);
    return {
      exitCode,
      log: out + err,
      commands: commandsIn(out + err),
      outputs: outputsIn(readFileSync(outputFile, 'utf8')),
      // A runner drops a summary that is too large.
      summary: summary.length > SUMMARY_BYTES ? '' : summary.toString(),
      workspace,
      pauses: pauses.split('\n').slice(0, -1).map(Number),
    };
  }

  remove() {
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #inputVariables(given) {
    return Object.fromEntries(
      Object.entries(this.#action.inputs).map(([name, input]) => [
        `INPUT_${name.toUpperCase()}`,
        String(given[name] ?? input.default ?? ''),
      ]),
    );
  }
}

/** Every line that a runner would obey, in either syntax, as `{ name, properties, message }`. */
export function commandsIn(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const command =
      /^\s*::(\S+?)(?: (.*?))?::(.*)/s.exec(line) ?? /##\[(\S+?)(?: (.*?))?\](.*)/s.exec(line);
    if (!command) return [];
    const [, name, properties = '', message] = command;
    const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)];
    return {
      name,
      properties: Object.fromEntries(pairs.map(([, key, value]) => [key, unescaped(value)])),
      message: unescaped(message),
    };
  });
}

function unescaped(value) {
  return value.replace(/%(?:0D|0A|3A|2C|25)/g, decodeURIComponent);
}

function outputsIn(file) {
  const outputs = [...file.matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)];
  return Object.fromEntries(outputs.map(([, name, , value]) => [name, value]));
}
