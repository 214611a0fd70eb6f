import { checkFiles, fixture, marks } from '../../support/engine.js';

export const API = 'frame/tracks/api.md';
export const WEB = 'frame/tracks/web.md';
export const SETTINGS = 'frame/project.toml';
export const ADDED = '  - added: 2026-05-10';

export const shop = fixture('frame/clean');

export const edit = (files, path, from, to) => {
  expect(files[path]).toContain(from);
  return { ...files, [path]: files[path].replace(from, to) };
};

export const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));

const ONE_TRACK = `[project]
name = "shop"
[[tracks]]
id = "api"
name = "API"
state = "active"
file = "tracks/api.md"
`;

/** A project with one track, which has these lines from line 2, under a Backlog heading. */
export const backlog = (...lines) => ({
  [SETTINGS]: ONE_TRACK,
  '.github/tasklint.yml': 'rules: { frame/missing-added-date: off }',
  [API]: ['## Backlog', ...lines, ''].join('\n'),
});

/** `rule line:column` for each finding in the one track, and the path too for any other. */
export const found = async (files, options = {}) =>
  marks(await checkFiles(files, options)).map((mark) => mark.replace(` ${API}:`, ' '));

export const messages = async (files) =>
  (await checkFiles(files)).findings.map(({ message }) => message);
