import type { Repository } from '../api/client.js';
import { readConversation, type Conversation } from '../read/conversation/index.js';

/** The pull request to write to, with its comments and reviews as they were last read. */
export class Thread {
  /** @param exclusive No other run can write to it at the same time. */
  constructor(
    readonly repository: Repository,
    readonly number: number,
    public conversation: Conversation,
    readonly exclusive: boolean,
  ) {}

  async refresh(): Promise<Conversation> {
    return (this.conversation = await readConversation(this.repository, this.number));
  }
}
