import type { Repository } from '../../api/client.js';
import { attempting } from '../../api/errors.js';
import { queryConversation } from './graphql.js';
import { listConversation } from './rest.js';
import type { Conversation } from './types.js';

export type { Comment, Conversation, Review } from './types.js';

/** One query where GitHub allows it. Its schema, its limits or an outage may not. */
export function readConversation(repository: Repository, number: number): Promise<Conversation> {
  return attempting('read the comments and reviews', 'pull-requests: read', () =>
    queryConversation(repository, number).catch(() => listConversation(repository, number)),
  );
}
