import type { Files } from '../../../model/index.js';

interface Sample {
  /** The file's path below the root, without `.md`. */
  readonly name?: string;
  /** Laid over the fields that every task needs. */
  readonly fields?: Readonly<Record<string, string>>;
  /** The actions that follow its creation. */
  readonly log?: readonly string[];
  /** The lines from the end of the front matter on. */
  readonly ending?: readonly string[];
}

/** An Atrium task for a rule's example. */
export function atriumTask(sample: Sample = {}): Files {
  const { name = 'feat-login-001', log = [], ending = ['---', 'Let customers log in.'] } = sample;
  const defaults = { title: 'Log in', status: 'todo', priority: 'medium', type: 'backend' };
  const fields = { id: name.replace(/^.*\//, ''), ...defaults, ...sample.fields };
  const entries = ['Task created by maintainer', ...log].flatMap((action, index) => [
    `  - timestamp: '2026-03-0${index + 1}T09:00:00.000Z'`,
    `    action: ${action}`,
  ]);
  const lines = Object.entries(fields).map(([key, value]) => `${key}: ${value}`);
  return {
    [`backend/tasks/${name}.md`]: ['---', ...lines, 'activity_log:', ...entries, ...ending].join(
      '\n',
    ),
  };
}

/** The same files, with the place of a finding around the first occurrence of some text. */
export function marking(text: string, files: Files, written = text): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path, content.replace(text, `«${written}»`)]),
  );
}
