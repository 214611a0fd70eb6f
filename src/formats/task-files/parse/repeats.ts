import { groupBy, unique, type Excuse, type Guess, type Task } from '../../../model/index.js';
import { fileNameOf, folderOf } from '../../../text/paths.js';
import { plainTitle } from '../../../text/wording.js';
import { isNamedAsAttachment } from './file-name.js';
import type { ReadTask } from './task.js';

const ATTACHMENT =
  'is read as a document about the task with its id, so it is not counted. If it is another task, give it a free id.';
const RESTART =
  'is read as part of a folder that has its own numbering, so ids that it shares with another folder are not reported.';
const EXCUSES = {
  'file name': "the id is only taken from a file's name or heading",
  'issue key': 'the id may be that of an issue which has several tasks',
};

interface Settled {
  readonly read: readonly ReadTask[];
  readonly guesses: readonly Guess[];
}

/**
 * Leaves out the plans, reports and logs that carry the id of the task that they are about, so that
 * they are not reported as duplicates.
 */
export function withoutAttachments(read: readonly ReadTask[]): Settled {
  const attachments = [...groupBy(read, ({ task }) => task.key).values()].flatMap((sameId) => {
    if (sameId.length === 1) return [];
    const ownFolders = new Set(sameId.map(({ task }) => task.at.path.replace(/\.\w+$/, '')));
    const suspects = sameId.filter(
      (each) => each.isBare || hasAttachmentName(each) || ownFolders.has(folderOfTask(each)),
    );
    if (suspects.length < sameId.length) return suspects;
    // A task may consist of a plan and a specification, in a folder of its own.
    const named = suspects
      .filter(hasAttachmentName)
      .sort((a, b) => Number(a.isBare) - Number(b.isBare));
    return [...groupBy(named, folderOfTask).values()].flatMap((own) => own.slice(1));
  });
  const skipped = new Set(attachments);
  return {
    read: read.filter((each) => !skipped.has(each)),
    // Only a file with a status might be a task of its own, so only those get a note.
    guesses: attachments.flatMap(({ task }) => (task.status ? guessAbout(task, ATTACHMENT) : [])),
  };
}

/**
 * Numbers often start again in each subfolder, as in `login/01-form.md` and `search/01-index.md`.
 * Such an id holds within its folder only.
 * @param mayRestart Whether ids in the front matter may start again too, if the folders show that they do.
 */
export function withRestartsApart(read: readonly ReadTask[], mayRestart: boolean): Settled {
  const live = read.filter(({ task }) => !task.retired);
  const repeats = [...groupBy(live, ({ task }) => task.key).values()].filter(
    (sameId) => unique(sameId.map(folderOfTask)).length > 1,
  );
  const differ = (sameId: readonly ReadTask[], of: (task: Task) => string): boolean =>
    unique(sameId.map(({ task }) => of(task))).length > 1;
  const clashes = repeats.filter((sameId) => differ(sameId, plainTitle));
  const isClashOn = (number: RegExp): boolean =>
    clashes.some(([first]) => number.test(first?.task.key ?? ''));
  // One shared id may be a mistake. If folders share both a task 1 and a task 2, numbering starts
  // again in each.
  const restarts = mayRestart && isClashOn(/(?:^|\D)0*1$/) && isClashOn(/(?:^|\D)0*2$/);
  const guessed = repeats.filter(
    (sameId) =>
      sameId.every(({ idSource }) => idSource === 'file name') &&
      (differ(sameId, ({ at }) => fileNameOf(at.path)) || differ(sameId, plainTitle)),
  );
  const local = new Set((restarts ? repeats : guessed).flat());
  const scoped = read.map((each) => {
    const key = `${folderOfTask(each)}/${each.task.key ?? ''}`;
    return local.has(each) ? { ...each, task: { ...each.task, key } } : each;
  });
  // A number in a file's name often only sorts the folder, so only declared ids are worth a note.
  const declared = [...local].filter(({ idSource }) => idSource !== 'file name');
  return { read: scoped, guesses: declared.map(({ task }) => guessAbout(task, RESTART)) };
}

/** The ids that their author may not have meant to be unique, such as the number in a file's name. */
export function excusedRepeats(read: readonly ReadTask[]): Map<string, Excuse> {
  return new Map(
    read.flatMap(({ task: { key }, idSource }) =>
      key === null || idSource === 'key'
        ? []
        : [[key, { severity: 'warning', reason: EXCUSES[idSource] }] as const],
    ),
  );
}

function guessAbout({ at }: Task, reading: string): Guess {
  return { at, subject: at.path, reading };
}

function hasAttachmentName({ task }: ReadTask): boolean {
  return isNamedAsAttachment(task.at.path, task.id?.text ?? '');
}

function folderOfTask({ task }: ReadTask): string {
  return folderOf(task.at.path);
}
