/** How a coding agent is told to run a command before it ends its turn. */
export interface Agent {
  readonly title: string;
  /** Its settings file, from the repository's root. */
  readonly settings: string;
  /** The key below `hooks` for the end of a turn. */
  readonly event: string;
  /** The item to add to that key's list. */
  readonly entry: object;
  /** The `version` that the settings file must state, if any. */
  readonly version?: number;
  /** What the user must still do before the hook runs. */
  readonly nextStep?: string;
}

/** `--no` keeps npx from fetching a package of this name where tasklint is not installed. */
const COMMAND = 'npx --no tasklint hook';
const TIMEOUT_SECONDS = 30;

const nestedEntry = (timeout: number): object => ({
  hooks: [{ type: 'command', command: COMMAND, timeout }],
});

export const AGENTS = {
  claude: {
    title: 'Claude Code',
    settings: '.claude/settings.json',
    event: 'Stop',
    entry: nestedEntry(TIMEOUT_SECONDS),
  },
  codex: {
    title: 'Codex',
    settings: '.codex/hooks.json',
    event: 'Stop',
    entry: nestedEntry(TIMEOUT_SECONDS),
    nextStep: 'Codex runs the hook once you trust the project and approve it under /hooks.',
  },
  gemini: {
    title: 'Gemini CLI',
    settings: '.gemini/settings.json',
    event: 'AfterAgent',
    // Gemini CLI counts milliseconds.
    entry: nestedEntry(TIMEOUT_SECONDS * 1000),
  },
  copilot: {
    title: 'Copilot',
    settings: '.github/hooks/tasklint.json',
    event: 'agentStop',
    entry: { type: 'command', bash: COMMAND, powershell: COMMAND, timeoutSec: TIMEOUT_SECONDS },
    version: 1,
  },
  cursor: {
    title: 'Cursor',
    settings: '.cursor/hooks.json',
    event: 'stop',
    entry: { command: `${COMMAND} --agent cursor`, loop_limit: 1 },
    version: 1,
  },
} satisfies Record<string, Agent>;

export type AgentName = keyof typeof AGENTS;

/** What the hook prints to send the agent back to work. */
export function replyTo(agent: AgentName | undefined, reason: string): object {
  return agent === 'cursor' ? { followup_message: reason } : { decision: 'block', reason };
}
