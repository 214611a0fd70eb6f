import { starterFor } from '../../src/engine/index.js';
import { FORMATS } from '../../src/formats/index.js';
import { UsageError } from '../../src/model/index.js';
import { snapshotOf } from '../support/engine.js';

const OPTIONS = [{ category: 'testing' }, { semantic: true }, { preset: 'strict' }];
const OTHERS = FORMATS.map(({ name }) => name).filter((name) => name !== 'tasklist');
const start = (format, option) => starterFor(snapshotOf({}), { format, ...option });

test.each(OPTIONS)('only a TaskList.md starts with %j', async (option) => {
  expect((await start('tasklist', option)).files).toHaveProperty(['TaskList.md']);
  for (const format of OTHERS) {
    const refusal = `--${Object.keys(option)[0]} does not apply to ${format}. Leave it out.`;
    await expect(start(format, option)).rejects.toEqual(new UsageError(refusal));
  }
});
