import { Git } from './git.js';

/** A repository, and all that GitHub keeps beside it. Tests read and change these fields freely. */
export class Repository {
  defaultBranch = 'main';
  pullRequests = [];
  checkRuns = [];
  /** Oldest first. See `workflow.js`. */
  workflowRuns = [];
  /** The commits whose `pull_request` runs wait for someone to approve them. */
  heldRuns = [];
  /** Any token may read the workflow runs of a public repository. */
  public = false;
  /** As for a very large change: every page of a comparison is refused. */
  refusesDiffs = false;
  /** The logins that have write access. */
  writers = new Set(['maintainer']);
  /** The most entries that a tree listing gives. */
  treeLimit = 100_000;

  constructor(github, fullName, folder, objectFormat) {
    this.github = github;
    this.id = github.nextId();
    this.fullName = fullName;
    this.git = new Git(folder, objectFormat);
  }

  /** See `Git.commit`. A new branch starts from the default one. */
  commit(branch, files, options = {}) {
    const from = this.git.branches.has(branch) ? branch : this.defaultBranch;
    return this.git.commit(branch, files, { from, ...options });
  }

  /** Runs for a pull request that the workflow's own token opens or pushes to need an approval. */
  holdRuns(branch, { login }) {
    const pull = this.pullRequests.find((each) => each.branch === branch && each.state === 'open');
    if (!pull || login !== 'github-actions[bot]') return;
    if (!this.git.details(pull.head).message.includes('[skip ci]')) this.heldRuns.push(pull.head);
  }

  openPullRequest(branch, options = {}) {
    const pull = new PullRequest(this, this.pullRequests.length + 1, branch, options);
    this.pullRequests.push(pull);
    return pull;
  }
}

class PullRequest {
  state = 'open';
  locked = false;
  body = null;
  comments = [];
  reviews = [];

  constructor(repository, number, branch, { base, author = 'contributor', fork = false }) {
    this.repository = repository;
    this.id = repository.github.nextId();
    this.number = number;
    this.branch = branch;
    this.title = branch;
    this.base = base ?? repository.defaultBranch;
    /** As on GitHub, this stays behind when the base branch moves. */
    this.baseSha = repository.git.resolve(this.base);
    this.author = author;
    this.fork = fork;
  }

  get head() {
    return this.repository.git.resolve(this.branch);
  }

  /** The runs that the merge box shows: on the head, each workflow's newest for each event. */
  get mergeBox() {
    const runs = this.repository.workflowRuns.filter(({ head }) => head === this.head);
    return [...new Map(runs.map((run) => [`${run.workflowId} ${run.event}`, run])).values()];
  }

  /** A required job must have passed in every run that the merge box shows. */
  canMerge(required = 'tasklint') {
    const jobs = this.mergeBox.flatMap((run) => run.jobs).filter(({ name }) => name === required);
    return jobs.length > 0 && jobs.every(({ conclusion }) => conclusion === 'success');
  }

  push(files, options) {
    return this.repository.commit(this.branch, files, { author: this.author, ...options });
  }

  addComment(author, body) {
    const comment = { id: this.repository.github.nextId(), author, body };
    this.comments.push(comment);
    return comment;
  }

  addReview(author, state, { commit = this.head, body = '', comments = [] } = {}) {
    const review = { id: this.repository.github.nextId(), author, state, commit, body, comments };
    this.reviews.push(review);
    return review;
  }
}
