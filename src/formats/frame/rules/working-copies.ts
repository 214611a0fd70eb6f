import type { Rule } from '../../../model/index.js';
import { repeatedKeyRule } from '../../../rules/factories/repeated-key.js';
import { startOf } from '../../../text/locate.js';
import type { FrameBoard } from '../board.js';
import { frameFile, project, taskWith, twoActors } from './examples.js';

export const actorNameCollision = repeatedKeyRule<FrameBoard>({
  id: 'frame/actor-name-collision',
  noun: 'actor name',
  hint: 'Rename or retire one of the two tokens.',
  why: 'One working copy has probably claimed two tokens in `actors.toml`, and the name no longer tells who issued an id.',
  severity: 'notice',
  tags: ['project'],
  examples: {
    given: { ...project(), ...taskWith() },
    wrong: twoActors('«name = "laptop"»'),
    right: twoActors('name = "desktop"'),
  },
  scopes: ({ actors }) => [actors.map(({ name, token, at }) => ({ text: name, at, value: token }))],
});

export const localFileCommitted: Rule<FrameBoard> = {
  id: 'frame/local-file-committed',
  description: 'A file that frame keeps for one working copy is in the repository.',
  why: "Every clone then shares one copy's lock, token or id counters.",
  severity: 'warning',
  tags: ['project'],
  examples: {
    given: { ...project(), ...taskWith() },
    wrong: frameFile('.actor', '«»a'),
    right: { '.gitignore': 'frame/.*' },
  },
  check: ({ board }) =>
    board.localPaths.map((path) => ({
      at: startOf(path),
      message:
        'This file belongs to one working copy. Keep it out of git: remove it with git rm --cached, and add it to .gitignore.',
    })),
};
