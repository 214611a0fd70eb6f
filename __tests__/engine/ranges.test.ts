import { FORMATS } from '../../src/engine/index.js';
import { fixture, tasksOf } from '../support/engine.js';

test.each(FORMATS.map(({ name }) => name))(
  "a %s task's range holds its own line and its text",
  async (format) => {
    const files = fixture(`${format}/clean`);
    const tasks = await tasksOf(files);
    expect(tasks).not.toEqual([]);
    for (const { at, range, text } of tasks) {
      const lines = files[at.path].split('\n').slice(range.line - 1, range.endLine);
      expect(lines.join('\n')).toContain(text.trim());
      expect(lines).toHaveLength(text.trimEnd().split('\n').length);
      expect(at.line).toBeGreaterThanOrEqual(range.line);
      expect(at.line).toBeLessThanOrEqual(range.endLine);
    }
  },
);
