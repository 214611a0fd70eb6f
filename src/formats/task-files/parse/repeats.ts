import { groupBy, unique, type Task } from '../../../model/index.js';
import { fileNameOf, folderOf } from '../../../text/paths.js';
import { plainTitle } from '../../../text/wording.js';
import { isNamedAsAttachment } from './file-name.js';
import type { ReadTask } from './task.js';

/** A plan, a report or a log carries the id of the task that it is about, and is no second task. */
export function withoutAttachments(read: readonly ReadTask[]): ReadTask[] {
  const attachments = [...groupBy(read, ({ task }) => task.key).values()].flatMap((holders) => {
    if (holders.length === 1) return [];
    const ownFolders = new Set(holders.map(({ task }) => task.at.path.replace(/\.\w+$/, '')));
    const suspects = holders.filter(
      (each) => each.isBare || hasAttachmentName(each) || ownFolders.has(folderOfTask(each)),
    );
    if (suspects.length < holders.length) return suspects;
    // A task may consist of a plan and a specification, in a folder of its own.
    const named = suspects
      .filter(hasAttachmentName)
      .sort((a, b) => Number(a.isBare) - Number(b.isBare));
    return [...groupBy(named, folderOfTask).values()].flatMap((own) => own.slice(1));
  });
  const skipped = new Set(attachments);
  return read.filter((each) => !skipped.has(each));
}

/**
 * Numbers often start again in each subfolder, as in `login/01-form.md` and `search/01-index.md`.
 * Such an id holds within its folder only.
 * @param mayRestart Whether that goes for ids in the front matter too, if the folders show it.
 */
export function withRestartsApart(read: readonly ReadTask[], mayRestart: boolean): ReadTask[] {
  const live = read.filter(({ task }) => !task.retired);
  const repeats = [...groupBy(live, ({ task }) => task.key).values()].filter(
    (holders) => unique(holders.map(folderOfTask)).length > 1,
  );
  const differ = (holders: readonly ReadTask[], of: (task: Task) => string): boolean =>
    unique(holders.map(({ task }) => of(task))).length > 1;
  const clashes = repeats.filter((holders) => differ(holders, plainTitle));
  const isClashOn = (number: RegExp): boolean =>
    clashes.some(([first]) => number.test(first?.task.key ?? ''));
  // One repeat is an accident. Two folders that both have a task 1 and a task 2 are a habit.
  const restarts = mayRestart && isClashOn(/(?:^|\D)0*1$/) && isClashOn(/(?:^|\D)0*2$/);
  const guessed = repeats.filter(
    (holders) =>
      holders.every(({ idSource }) => idSource === 'file name') &&
      (differ(holders, ({ at }) => fileNameOf(at.path)) || differ(holders, plainTitle)),
  );
  const local = new Set((restarts ? repeats : guessed).flat());
  return read.map((each) => {
    const key = `${folderOfTask(each)}/${each.task.key ?? ''}`;
    return local.has(each) ? { ...each, task: { ...each.task, key } } : each;
  });
}

function hasAttachmentName({ task }: ReadTask): boolean {
  return isNamedAsAttachment(task.at.path, task.id?.text ?? '');
}

function folderOfTask({ task }: ReadTask): string {
  return folderOf(task.at.path);
}
