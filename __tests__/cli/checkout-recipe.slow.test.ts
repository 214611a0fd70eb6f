import { parse } from 'yaml';
import { todo, workflowsIn } from '../support/action.js';
import { tasklint, tempRepository } from '../support/cli.js';

test("the recipe for a run: step annotates the head's line, not the test merge's", () => {
  const [checkout] = parse(workflowsIn('docs/hooks-and-ci.md')[0]).jobs.tasklint.steps;
  const items = ['[ ] T001 Log in', '[ ] T002 Log out'];
  const { folder, git, commit } = tempRepository({ 'TODO.md': todo(...items) });
  git('switch', '--create', 'feature');
  commit({ 'TODO.md': todo(...items, '[ ] T002 Reset') });
  git('switch', 'main');
  commit({ 'TODO.md': `Read this first.\n\n${todo(...items)}` });

  // As actions/checkout does: with no `ref`, it takes the pull request merged into its base.
  const takesHead = checkout.with.ref === '${{ github.event.pull_request.head.sha }}';
  git('switch', '--detach', takesHead ? 'feature' : 'main');
  if (!takesHead) git('merge', '--no-edit', 'feature');

  const env = { GITHUB_BASE_REF: 'main' };
  const { stdout } = tasklint(folder, ['diff', '--reporter', 'github'], { env });
  expect(stdout).toMatch(/^::error .*file=TODO\.md,line=5,/m);
});
