import { failWith, loseAnswer } from '../../scripts/stand-in/faults.js';
import {
  BACKLOG,
  backlogTask,
  BAD_BOX,
  CLEAN,
  filesFor,
  suggested,
  todo,
  useAction,
} from '../support/action.js';

const world = useAction();
const badBoxes = (amount) => Array.from({ length: amount }, (_, index) => `[] Item ${index}`);

test('or when the answer was lost', async () => {
  world.github.fault('pulls/create-review', loseAnswer);
  const pull = world.open(CLEAN, BAD_BOX);
  expect((await world.run(pull)).commands).toEqual([]);
  expect(pull.reviews).toHaveLength(1);
});

test('one is made after more than 300 other changed files', async () => {
  const code = filesFor(310, (number) => ({ [`A/${number}.js`]: '' }));
  const pull = world.open(CLEAN, { ...code, ...BAD_BOX });
  await world.run(pull);
  expect(suggested(pull)).toEqual([['TODO.md:4 - [ ] T002 Log out']]);
});

test('at most 20 are made, errors first, and running again adds none', async () => {
  const change = {
    'TODO.md': todo(...badBoxes(25)),
    ...backlogTask(1, { title: 'Mail: bounces' }),
  };
  const pull = world.open({ ...CLEAN, ...BACKLOG }, change);
  await world.run(pull);
  await world.run(pull);
  expect(suggested(pull).map(({ length }) => length)).toEqual([20]);
  expect(suggested(pull)[0][0]).toMatch(/^backlog.*:3 title: (['"])Mail: bounces\1$/);
});

test('none is made outside the diff', async () => {
  const list = (last) => ({ 'TODO.md': todo('[] Old', ...Array(10).fill('Note'), last) });
  const pull = world.open(list('Note'), list('[] New'));
  const job = await world.run(pull, { inputs: { 'fail-on': 'warnings' } });
  expect(job.outputs.warnings).toBe('2');
  expect(suggested(pull)).toEqual([['TODO.md:14 - [ ] New']]);
});

test.each(['TODO.md', 'notes.md', 'TODO'])(
  'nor in the unchanged part of a renamed %s',
  async (old) => {
    const list = (last) => todo('[] Old', ...Array(10).fill('Note'), last);
    const change = { [old]: null, 'docs/TODO.md': list('[] New') };
    const pull = world.open({ [old]: list('Note') }, change);
    await world.run(pull, { inputs: { 'fail-on': 'warnings' } });
    expect(suggested(pull)).toEqual([['docs/TODO.md:14 - [ ] New']]);
  },
);

test('the rest of the line is kept, and a file that a suggestion would damage gets none', async () => {
  const pull = world.open(CLEAN, {
    'TODO.md': '# To do\r\n\r\n- [] Run\u00a0````sh```` 🎉  \r\n',
    'bom/TODO.md': '\ufeff- [] First line\n',
    'cr/TODO.md': '# To do\r\r- [] Old line ends\n\n\n',
    'latin/TODO.md': Buffer.from('- [] Café\n', 'latin1'),
  });
  expect((await world.run(pull)).outputs.warnings).toBe('4');
  expect(suggested(pull)).toEqual([['TODO.md:3 - [ ] Run\u00a0````sh```` 🎉  ']]);
});

test('a refused review changes neither the verdict nor the comment', async () => {
  world.github.fault('pulls/create-review', failWith(422, 'Line could not be resolved'));
  const pull = world.open(CLEAN, BAD_BOX);
  const job = await world.run(pull);
  expect(job).toMatchObject({ exitCode: 0, commands: [{ name: 'warning' }] });
  expect(pull.comments).toHaveLength(1);
});

test('they can be switched off', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  await world.run(pull, { inputs: { suggestions: 'false' } });
  expect(pull.reviews).toEqual([]);
});
