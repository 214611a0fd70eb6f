import { BAD_BOX, CLEAN, suggested, todo, useAction } from '../support/action.js';

const world = useAction();

test('a fix is suggested for its whole line, and accepting it clears the finding', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  await world.run(pull);
  expect(suggested(pull)).toEqual([['TODO.md:4 - [ ] T002 Log out']]);
  expect(pull.reviews).toMatchObject([{ state: 'COMMENTED', commit: pull.head }]);
  expect(pull.reviews[0].comments[0].body).toMatch(/^`checklist\/[\w-]+`: T002: /);

  pull.push({ 'TODO.md': todo('[ ] T001 Log in', '[ ] T002 Log out') });
  expect((await world.run(pull)).outputs.warnings).toBe('0');
});

test('it is never made twice, even when its line has moved', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  await world.run(pull);
  pull.push({ 'TODO.md': todo('[] T003 Reset', '[ ] T001 Log in', '[] T002 Log out') });
  await world.run(pull);
  expect(suggested(pull)).toEqual([
    ['TODO.md:4 - [ ] T002 Log out'],
    ['TODO.md:3 - [ ] T003 Reset'],
  ]);
});
