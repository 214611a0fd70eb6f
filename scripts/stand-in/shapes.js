// The objects of the REST API, with every field that GitHub's OpenAPI description requires.

export const TIME = '2026-01-01T00:00:00Z';

const USER_LINKS = `avatar events followers following gists html organizations received_events repos
  starred subscriptions`;
const REPOSITORY_LINKS = `archive assignees blobs branches clone collaborators comments commits
  compare contents contributors deployments downloads events forks git git_commits git_refs git_tags
  hooks html issue_comment issue_events issues keys labels languages merges milestones mirror
  notifications pulls releases ssh stargazers statuses subscribers subscription svn tags teams trees`;
const PULL_LINKS = 'comments commits diff html issue patch review_comment review_comments statuses';

export const isBot = (login) => login.endsWith('[bot]') || login === 'Copilot';

function fill(names, value, suffix = '') {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name + suffix, value]));
}

/** `url`, and `NAME_url` for each name. Nothing follows them, so they all lead to the server. */
export function links(github, names) {
  return { url: github.serverUrl, ...fill(names, github.serverUrl, '_url') };
}

export function identity(id) {
  return { id, node_id: `node-${id}` };
}

export function userShape(github, login) {
  return {
    ...identity(1),
    ...links(github, USER_LINKS),
    login,
    type: isBot(login) ? 'Bot' : 'User',
    gravatar_id: '',
    site_admin: false,
  };
}

export function repositoryShape({ github, id, fullName, defaultBranch }) {
  const [owner, name] = fullName.split('/');
  return {
    ...identity(id),
    ...links(github, REPOSITORY_LINKS),
    ...fill('forks forks_count open_issues open_issues_count size', 0),
    ...fill('stargazers_count watchers watchers_count', 0),
    ...fill('archived disabled fork private has_downloads has_issues has_pages', false),
    ...fill('has_projects has_wiki has_discussions', false),
    ...fill('description homepage language license', null),
    ...fill('created_at updated_at pushed_at', TIME),
    name,
    full_name: fullName,
    owner: userShape(github, owner),
    default_branch: defaultBranch,
  };
}

export function pullRequestShape(pull) {
  const { repository } = pull;
  const { github } = repository;
  const fork = { ...repository, id: pull.id, fullName: `${pull.author}/fork` };
  const side = (source, ref, sha) => {
    const repo = repositoryShape(source);
    return { label: `${repo.owner.login}:${ref}`, ref, sha, repo, user: repo.owner };
  };
  const link = { href: github.serverUrl };
  return {
    ...identity(pull.id),
    ...links(github, PULL_LINKS),
    ...fill('assignee auto_merge closed_at merge_commit_sha mergeable merged_at', null),
    ...fill('merged_by milestone', null),
    ...fill('additions changed_files comments commits deletions review_comments', 0),
    ...fill('created_at updated_at', TIME),
    _links: fill('comments commits html issue review_comment review_comments self statuses', link),
    number: pull.number,
    title: pull.title,
    body: pull.body,
    state: pull.state,
    locked: pull.locked,
    user: userShape(github, pull.author),
    head: side(pull.fork ? fork : repository, pull.branch, pull.head),
    base: side(repository, pull.base, pull.baseSha),
    labels: [],
    author_association: 'CONTRIBUTOR',
    maintainer_can_modify: false,
    mergeable_state: 'unknown',
    merged: false,
  };
}

export function gitCommitShape({ github, git }, sha) {
  const { tree, parents, author, message } = git.details(sha);
  return {
    ...links(github, 'html'),
    ...fill('author committer', author),
    sha,
    node_id: sha,
    message,
    tree: { sha: tree, url: github.serverUrl },
    parents: parents.map((parent) => ({ sha: parent, ...links(github, 'html') })),
    comment_count: 0,
    verification: {
      verified: false,
      reason: 'unsigned',
      ...fill('signature payload verified_at', null),
    },
  };
}

export function commitShape(repository, sha) {
  const commit = gitCommitShape(repository, sha);
  const { name } = commit.author;
  // A name with a space stands for an author whose address belongs to no account.
  const account = name.includes(' ') ? null : userShape(repository.github, name);
  return {
    ...links(repository.github, 'html comments'),
    ...fill('author committer', account),
    sha,
    node_id: sha,
    commit,
    parents: commit.parents,
  };
}
