import type { Repository } from '../../api/client.js';
import { attempting } from '../../api/errors.js';
import { queryConversation } from './graphql.js';
import { listConversation } from './rest.js';
import type { Conversation } from './types.js';

export type { Comment, Conversation, Review } from './types.js';

/** Takes one GraphQL query. If GitHub refuses that for any reason, falls back to REST. */
export function readConversation(repository: Repository, number: number): Promise<Conversation> {
  return attempting('read the comments and reviews', 'pull-requests: read', () =>
    queryConversation(repository, number).catch(() => listConversation(repository, number)),
  );
}
