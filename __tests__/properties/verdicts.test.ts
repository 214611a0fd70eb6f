import fc from 'fast-check';
import { checkFiles, reviewFiles } from '../support/engine.js';
import { FORMAT_NAMES } from '../support/writers.js';
import { applied, FAULTS, filesOf, HARMLESS, plan, some } from './plans.js';
import { property } from './support.js';

/** Old faults after which the format's own tool loads none of a file, and the faults that they hide. */
const UNCHECKED = {
  brainfile: { colon: /duplicate|dependency|loop|colon/ },
  frame: { conflict: /dependency|loop/ },
};

describe.each(FORMAT_NAMES)('in %s', (format) => {
  const oldFaults = some(FAULTS, 'twine').map((faults) =>
    // BMAD names a story's file by its id, so a repeat in the tracker has no title to be followed by.
    faults.filter(({ name }) => name !== 'duplicate' || format !== 'bmad'),
  );

  property(
    'an edit that changes no meaning adds no finding, and adds or removes no task',
    15,
    fc.tuple(plan, oldFaults, some(HARMLESS, '', { minLength: 1 })),
    async ([sound, faults, edits]) => {
      const before = applied(sound, FAULTS, faults);
      const after = applied(before, HARMLESS, edits);
      const { findings, changes } = await reviewFiles(
        filesOf(format, before),
        filesOf(format, after),
      );
      expect(findings.filter((finding) => finding.new).map(({ message }) => message)).toEqual([]);
      const cameOrWent = changes.filter(({ kind }) => kind === 'added' || kind === 'removed');
      expect(
        cameOrWent.map(({ kind, before, after }) => `${kind} ${(after ?? before).title}`),
      ).toEqual([]);
    },
  );

  property(
    'a new fault blocks, whatever old ones stay or are mended',
    15,
    fc.tuple(
      plan,
      oldFaults,
      fc.boolean(),
      some(HARMLESS, ''),
      some(FAULTS, 'sawdust', { minLength: 1, maxLength: 1 }),
    ),
    async ([sound, faults, areMended, edits, [fault]]) => {
      const inject = (into) => filesOf(format, applied(into, FAULTS, [fault]));
      // Not every format has dependencies or front matter, or holds each fault to be an error.
      fc.pre((await checkFiles(inject(sound))).conclusion === 'failure');
      fc.pre(areMended || !faults.some(({ name }) => UNCHECKED[format]?.[name]?.test(fault.name)));
      const before = applied(sound, FAULTS, faults);
      const head = inject(applied(areMended ? sound : before, HARMLESS, edits));
      expect((await reviewFiles(filesOf(format, before), head)).conclusion).toBe('failure');
    },
  );
});
