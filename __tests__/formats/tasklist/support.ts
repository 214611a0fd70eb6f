import { stringify } from 'yaml';
import { changesOf, checkFiles, fixFiles, fixture, reviewFiles } from '../../support/engine.js';

export const PATH = 'docs/TaskList.md';
export const CLEAN = fixture('tasklist/clean')[PATH];

/** Replaces the first occurrence of each text, which must be there. */
export function edit(text, ...pairs) {
  return pairs.reduce((result, [from, to]) => {
    if (!result.includes(from)) throw new Error(`The sample has no ${from}`);
    return result.replace(from, () => to);
  }, text);
}

export const cleanWith = (...pairs) => edit(CLEAN, ...pairs);

export const filesOf = (text, settings?) => ({
  'mix.exs': '',
  [PATH]: text,
  ...(settings && { '.github/tasklint.yml': stringify({ tasklist: settings }) }),
});

export const checkText = (text, settings?) => checkFiles(filesOf(text, settings));

/** `rule line:column` for each finding, without the format's prefix. */
export const places = ({ findings }) =>
  findings.map(({ rule, line, column }) => `${rule.replace('tasklist/', '')} ${line}:${column}`);

export const found = async (text, settings?) => places(await checkText(text, settings));
export const fixed = async (text) => (await fixFiles(filesOf(text)))[PATH];
export const review = (base, head) => reviewFiles(filesOf(base), filesOf(head));
export const changed = async (base, head) => changesOf(await review(base, head));
