import { printableJson } from '../reporters/inert.js';
import { renderReplay, toReplayReport } from '../reporters/replay/index.js';
import { replayHistory } from '../sources/replay.js';
import { count } from '../text/wording.js';
import { PASSED, optionsOf, print, printConfigErrors, usesColour } from './output.js';
import type { CommonFlags } from './output.js';

const CLEAR_LINE = '\r\x1b[K';

export interface ReplayFlags extends CommonFlags {
  readonly last: number;
}

/** The command passes even if past commits would have been blocked. */
export async function runReplay(flags: ReplayFlags): Promise<number> {
  const { last, reporter } = flags;
  const showProgress = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  };
  const replay = await replayHistory({
    ...optionsOf(flags),
    last,
    onProgress(reviewed, searched) {
      showProgress(`Reviewed ${reviewed} of ${last}, in ${count(searched, 'commit')}`);
    },
  }).finally(() => {
    showProgress('');
  });
  if ('conclusion' in replay) return printConfigErrors(replay);
  if (reporter === 'json') print(printableJson(toReplayReport(replay)));
  else print(renderReplay(replay, { colour: usesColour() }));
  return PASSED;
}
