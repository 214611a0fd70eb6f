import type { PullRequest } from '../pull-requests.js';

export interface Comment {
  readonly id: number;
  /** A login as REST gives it. Null for a deleted account. */
  readonly author: string | null;
  /** Our own token's account wrote it. */
  readonly ours: boolean;
  readonly body: string;
}

export interface Review extends Comment {
  readonly state: string;
  readonly commit: string | null;
  /** Reliable only for an approval, and for a review that may hold a command. */
  readonly authorCanPush: boolean;
  /** Who last edited its text. Only GraphQL gives it. */
  readonly editor: string | null;
}

/** A pull request at one moment, with its comments and reviews, oldest first. */
export interface Conversation extends PullRequest {
  /** The commit that the base branch is at. Only GraphQL gives it, for an open pull request. */
  readonly tip?: string;
  /** How many pull requests are open in the repository. Only GraphQL gives it. */
  readonly openPullRequests?: number;
  readonly comments: readonly Comment[];
  readonly reviews: readonly Review[];
}
