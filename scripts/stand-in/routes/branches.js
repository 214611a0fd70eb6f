import { demand, found, Refusal } from '../refusal.js';
import { gitCommitShape } from '../shapes.js';

export const branchRoutes = [
  {
    operation: 'git/create-ref',
    route: 'POST /repos/{owner}/{repo}/git/refs',
    permission: 'contents: write',
    handle({ github, repository: { git }, body: { ref, sha } }) {
      const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
      demand(branch && git.resolve(sha), 'the reference or its object is invalid');
      demand(!git.branches.has(branch), 'Reference already exists');
      git.branches.set(branch, sha);
      const url = github.serverUrl;
      return {
        status: 201,
        body: { ref, node_id: ref, url, object: { type: 'commit', sha, url } },
      };
    },
  },
  {
    operation: 'git/delete-ref',
    route: 'DELETE /repos/{owner}/{repo}/git/refs/{ref}',
    permission: 'contents: write',
    handle({ repository, params }) {
      const branch = params.ref.replace(/^heads\//, '');
      demand(repository.git.branches.delete(branch), 'Reference does not exist');
      return { status: 204 };
    },
  },
  {
    operation: 'repos/create-or-update-file-contents',
    route: 'PUT /repos/{owner}/{repo}/contents/{path}',
    permission: 'contents: write',
    handle({ repository, actor, params: { path }, body: { branch, content, message, sha } }) {
      const { git } = repository;
      const blobAt = (commit) => git.tree(commit, true).find((entry) => entry.path === path)?.sha;
      const before = blobAt(found(git.branches.get(branch)));
      if (before !== sha) throw new Refusal(409, `${path} does not match ${sha}`);
      const files = { [path]: Buffer.from(content, 'base64') };
      const commit = git.commit(branch, files, { author: actor.login, message });
      repository.holdRuns(branch, actor);
      return {
        status: before ? 200 : 201,
        body: {
          content: { path, sha: blobAt(commit) },
          commit: gitCommitShape(repository, commit),
        },
      };
    },
  },
];
