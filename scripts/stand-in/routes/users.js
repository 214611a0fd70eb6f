import { NOT_ACCESSIBLE, Refusal } from '../refusal.js';
import { isBot, userShape } from '../shapes.js';

export const userRoutes = [
  {
    operation: 'users/get-authenticated',
    route: 'GET /user',
    handle({ github, actor }) {
      if (isBot(actor.login)) throw new Refusal(403, NOT_ACCESSIBLE);
      return { body: userShape(github, actor.login) };
    },
  },
  {
    operation: 'repos/get-collaborator-permission-level',
    route: 'GET /repos/{owner}/{repo}/collaborators/{username}/permission',
    handle({ repository, params }) {
      const permission = repository.writers.has(params.username) ? 'write' : 'read';
      return { body: { permission, role_name: permission, user: null } };
    },
  },
];
