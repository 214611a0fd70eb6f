import { checkFiles, tasksOf } from '../../support/engine.js';

export const TAG = '<!-- format: Embridge v0.2.2 -->';
export const BLANK_LINES = '<!-- syntax: mode: blank-lines -->';

export const bare = (...lines) => ({ 'plan.md': `${lines.join('\n')}\n` });
export const plan = (...lines) => bare(...lines, '', TAG);

/** `rule line:column` for each finding, without the format's name. */
export const spots = ({ findings }) =>
  findings.map(({ rule, line, column }) => `${rule.replace('embridge/', '')} ${line}:${column}`);

export const spotsIn = async (files) => spots(await checkFiles(files));
export const titlesIn = async (files) => (await tasksOf(files)).map(({ title }) => title);
