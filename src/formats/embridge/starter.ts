import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { quote } from '../../text/wording.js';
import { NEWEST } from './parse/version.js';

export function starter({ path = 'TASKS.md', prefix = 'task' }: StarterOptions): Files {
  if (!/^[a-z][a-z\d]*$/i.test(prefix)) {
    throw new UsageError(
      `The prefix ${quote(prefix)} is not valid. Use a letter, then letters or digits.`,
    );
  }
  const text = `# To-do
- [ ] Replace this with your first task
"Say what done looks like.", prio: high, id: ${prefix}-1
  - [ ] Indent a step to make it a subtask
  id: ${prefix}-2

# Doing

# Done

<!--
title: Tasks
lists: "To-do" todo, "Doing" doing, "Done" done
format: Embridge v${NEWEST}
-->
`;
  return { [path]: text };
}
