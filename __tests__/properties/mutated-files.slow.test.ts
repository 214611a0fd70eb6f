import { isDeepStrictEqual } from 'node:util';
import { survey } from '../../src/engine/check.js';
import { FORMATS } from '../../src/formats/index.js';
import { readTextFile } from '../../src/text/text-file.js';
import { changesOf, fixFiles, marks, reviewFiles, snapshotOf } from '../support/engine.js';
import { mutatedBoard, property } from './support.js';

const newMarks = ({ findings }) => marks({ findings: findings.filter((finding) => finding.new) });

function placesOf(task) {
  const { id, status, priority, rating, assignee, parent, dependencies } = task;
  const values = [task, id, status, priority, rating, assignee, parent, ...dependencies];
  return values.flatMap((value) => value?.at ?? []);
}

function outside(files, places) {
  const linesOf = (path) => readTextFile(path, Buffer.from(files[path])).lines;
  return places.filter(({ path, line, column, endLine, endColumn }) => {
    const lines = linesOf(path);
    const exists = (row, at) => at >= 1 && at <= lines[row - 1]?.length + 1;
    const isInOrder = line < endLine || (line === endLine && column <= endColumn);
    return !(exists(line, column) && exists(endLine, endColumn) && isInOrder);
  });
}

/** Front matter must open on line 1, and a byte-order mark counts only there. */
function withBlankLinesAbove(text) {
  const [opening] = /^\ufeff?(?:[^\S\n]*---.*\n)?/.exec(text);
  return `${opening}\n\n${text.slice(opening.length)}`;
}

const BOARDS = await Promise.all(FORMATS.map(async ({ name }) => [name, await mutatedBoard(name)]));

describe.each(BOARDS)('in a mutated %s board', (_, mutated) => {
  property('every position lies inside its file', 25, mutated, async ({ files, options }) => {
    const { outcome, boards } = await survey(snapshotOf(files), options);
    const fixes = outcome.findings.flatMap(({ fix }) => fix?.at ?? []);
    const tasks = boards.flatMap(({ board }) => board.tasks.flatMap(placesOf));
    expect(outside(files, [...outcome.findings, ...fixes, ...tasks])).toEqual([]);
  });

  property(
    'a review of the mutation, or of its repair, has such positions too',
    6,
    mutated,
    async ({ sound, files }) => {
      for (const [base, head] of [
        [sound, files],
        [files, sound],
      ]) {
        const { findings, changes } = await reviewFiles(base, head);
        const places = changes.filter(({ after }) => after).map(({ at }) => at);
        expect(outside(head, [...findings.filter(({ inBase }) => !inBase), ...places])).toEqual([]);
      }
    },
  );

  property('a revision does not differ from itself', 6, mutated, async ({ files, path }) => {
    expect(await reviewFiles(files, files)).toMatchObject({ findings: [], changes: [] });
    const ended = { ...files, [path]: `${files[path]}\n` };
    const outcome = await reviewFiles(ended, { ...files, [path]: `${ended[path]}\n` });
    expect([...newMarks(outcome), ...changesOf(outcome)]).toEqual([]);
  });

  property('blank lines above make no finding new', 6, mutated, async ({ files, path }) => {
    const outcome = await reviewFiles(files, {
      ...files,
      [path]: withBlankLinesAbove(files[path]),
    });
    expect([...newMarks(outcome), ...changesOf(outcome)]).toEqual([]);
  });

  property(
    'fixes settle, so that a second run changes nothing',
    8,
    mutated,
    async ({ files, options }) => {
      // As with `check --fix`, one fix may uncover another.
      let [before, after] = [files, await fixFiles(files, options)];
      for (let round = 0; round < 4 && !isDeepStrictEqual(before, after); round++) {
        [before, after] = [after, await fixFiles(after, options)];
      }
      expect(after).toEqual(before);
    },
  );
});
