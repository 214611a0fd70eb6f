import { groupBy, type Rule } from '../../../model/index.js';
import { startOf } from '../../../text/locate.js';
import { quote } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { frameFile, project, taskWith } from './examples.js';

const twoActors = (name: string): Record<string, string> =>
  frameFile(
    'actors.toml',
    ...['[actors.a]', 'name = "laptop"', 'state = "active"', ''],
    ...['[actors.b]', name, 'state = "active"'],
  );

export const actorNameCollision: Rule<FrameBoard> = {
  id: 'frame/actor-name-collision',
  description: 'Two active tokens in `actors.toml` have one name.',
  why: 'One working copy has probably claimed a token twice, and the name no longer tells who issued an id.',
  severity: 'notice',
  tags: ['project'],
  examples: {
    given: { ...project(), ...taskWith() },
    wrong: twoActors('«name = "laptop"»'),
    right: twoActors('name = "desktop"'),
  },
  *check({ board }) {
    for (const [name, [first, ...later]] of groupBy(board.actors, (actor) => actor.name)) {
      if (!first) continue;
      for (const { token, at } of later) {
        const message = `The tokens ${quote(first.token)} and ${quote(token)} are both named ${quote(name)}. Rename or retire one.`;
        yield { at, value: token, message };
      }
    }
  },
};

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
