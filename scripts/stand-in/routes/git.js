import { found, Refusal } from '../refusal.js';
import { commitShape, gitCommitShape, links } from '../shapes.js';

const COMPARED_FILES = 300;
const COMPARED_COMMITS = 250;
const PATCH_BYTES = 500_000;

export const gitRoutes = [
  {
    operation: 'git/get-tree',
    route: 'GET /repos/{owner}/{repo}/git/trees/{tree_sha}',
    permission: 'contents: read',
    handle({ repository: { git, treeLimit }, params: { tree_sha: sha }, query }) {
      found(['commit', 'tree'].includes(git.object(sha)?.type));
      const entries = git.tree(sha, 'recursive' in query);
      // GitHub does not store the empty tree.
      found(entries.length > 0);
      const truncated = entries.length > treeLimit;
      return { body: { sha, tree: entries.slice(0, treeLimit), truncated } };
    },
  },
  {
    operation: 'git/get-blob',
    route: 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}',
    permission: 'contents: read',
    handle({ github, repository, params: { file_sha: sha }, headers }) {
      const { bytes } = found(repository.git.object(sha));
      if (headers.accept.includes('.raw')) {
        return { headers: { 'content-type': 'text/plain; charset=utf-8' }, body: bytes };
      }
      const content = { content: bytes.toString('base64'), encoding: 'base64', size: bytes.length };
      return { body: { sha, node_id: sha, url: github.serverUrl, ...content } };
    },
  },
  {
    operation: 'git/get-commit',
    route: 'GET /repos/{owner}/{repo}/git/commits/{commit_sha}',
    permission: 'contents: read',
    handle: ({ repository, params }) => ({
      body: gitCommitShape(repository, found(repository.git.resolve(params.commit_sha))),
    }),
  },
  {
    operation: 'repos/list-commits',
    route: 'GET /repos/{owner}/{repo}/commits',
    permission: 'contents: read',
    handle({ repository, query, page }) {
      const { git } = repository;
      const { items, headers } = page(git.history(found(git.resolve(query.sha))));
      return { headers, body: items.map((sha) => commitShape(repository, sha)) };
    },
  },
  {
    operation: 'repos/compare-commits-with-basehead',
    route: 'GET /repos/{owner}/{repo}/compare/{basehead}',
    permission: 'contents: read',
    handle({ github, repository, params, query, page }) {
      const { git } = repository;
      const [base, head] = params.basehead.split('...').map((name) => found(git.resolve(name)));
      const mergeBase = git.mergeBase(base, head);
      if (!mergeBase) throw new Refusal(404, `No common ancestor between ${base} and ${head}.`);
      if (repository.refusesDiffs) {
        throw new Refusal(422, 'Server Error: Sorry, this diff is taking too long to generate.');
      }

      const ahead = git.between(base, head);
      const behind = mergeBase === base ? [] : git.between(head, base);
      const paged = query.page || query.per_page;
      const { items, headers } = paged ? page(ahead) : { items: ahead.slice(-COMPARED_COMMITS) };
      const files = Number(query.page ?? 1) === 1 ? git.diff(mergeBase, head) : [];
      const body = {
        ...links(github, 'html permalink diff patch'),
        base_commit: github.product === 'gitea' ? undefined : commitShape(repository, base),
        merge_base_commit: commitShape(repository, mergeBase),
        status: statusOf(ahead.length, behind.length),
        ahead_by: ahead.length,
        behind_by: behind.length,
        total_commits: ahead.length,
        commits: items.map((sha) => commitShape(repository, sha)),
        files: files.slice(0, COMPARED_FILES).map((file) => fileShape(github, file)),
      };
      return { headers, body };
    },
  },
];

function statusOf(ahead, behind) {
  if (behind === 0) return ahead === 0 ? 'identical' : 'ahead';
  return ahead === 0 ? 'behind' : 'diverged';
}

function fileShape(github, { status, path, from, sha, patch = '' }) {
  const additions = patch.match(/^\+/gm)?.length ?? 0;
  const deletions = patch.match(/^-/gm)?.length ?? 0;
  return {
    ...links(github, 'blob raw contents'),
    sha,
    status,
    filename: path,
    previous_filename: from,
    additions,
    deletions,
    changes: additions + deletions,
    patch: patch !== '' && patch.length <= PATCH_BYTES ? patch : undefined,
  };
}
