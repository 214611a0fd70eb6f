import { parseJsonObject, type JsonObject } from './json.js';

/** Some agents leave standard input open and write nothing to it. */
const INPUT_TIMEOUT_MS = 1000;

/** What an agent says about the turn that it is about to end. */
export interface StopEvent {
  /** Empty if the agent gives none. */
  readonly session: string;
  readonly folder: string | undefined;
  /** Whether a hook has sent the agent back in this turn already. Null if it does not say. */
  readonly wasSentBack: boolean | null;
  /** The user or an error ended the turn, so the agent must not be started again. */
  readonly wasInterrupted: boolean;
}

/** Reads the event of any agent from standard input. Input that is absent or not JSON says nothing. */
export async function readStopEvent(): Promise<StopEvent> {
  const input = (await readInput()) ?? {};
  const { stop_hook_active: isActive, loop_count: loops, workspace_roots: roots } = input;
  const hasLooped = typeof loops === 'number' ? loops > 0 : null;
  return {
    session: firstText([input.session_id, input.sessionId, input.conversation_id]) ?? '',
    folder: firstText([input.cwd, roots].flat()),
    wasSentBack: typeof isActive === 'boolean' ? isActive || hasLooped === true : hasLooped,
    wasInterrupted: input.status === 'aborted' || input.status === 'error',
  };
}

function firstText(values: readonly unknown[]): string | undefined {
  return values.find((value): value is string => typeof value === 'string' && value !== '');
}

/** Resolves as soon as a whole object has arrived, without waiting for the input to close. */
function readInput(): Promise<JsonObject | null> {
  const { stdin } = process;
  if (stdin.isTTY) return Promise.resolve(null);
  return new Promise((resolve) => {
    let text = '';
    const finish = (): void => {
      clearTimeout(timer);
      stdin.destroy();
      resolve(parseJsonObject(text));
    };
    const timer = setTimeout(finish, INPUT_TIMEOUT_MS);
    stdin.setEncoding('utf8').on('end', finish).on('error', finish);
    stdin.on('data', (chunk: string) => {
      text += chunk;
      if (parseJsonObject(text)) finish();
    });
  });
}
