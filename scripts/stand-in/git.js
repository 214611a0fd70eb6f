import { execFileSync } from 'node:child_process';
import { devNull } from 'node:os';

const CHANGE_STATUS = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };

/** A bare repository. Objects never change, so every answer from git is asked for only once. */
export class Git {
  /** Commit ids, by branch name. */
  branches = new Map();
  #folder;
  #answers = new Map();
  #objects = new Map();
  #commits = 0;

  constructor(folder, objectFormat = 'sha1') {
    this.#folder = folder;
    this.#run(['init', '--quiet', '--bare', '--template=', `--object-format=${objectFormat}`]);
  }

  /**
   * Commits to a branch. A file is text, bytes, `{ symlink }`, `{ submodule }`, or null to delete
   * it. `from` is the parent, if not the branch's tip; null starts a new history. `merge` is a
   * second parent, whose files are not taken over.
   */
  commit(branch, files, { from = branch, merge, author = 'contributor', message = 'Change' } = {}) {
    const parent = from === null ? null : this.resolve(from);
    const time = 1_700_000_000 + this.#commits++;
    const script = [
      `commit refs/heads/${branch}\nmark :1\n`,
      `committer ${author} <${author}@users.noreply.github.com> ${time} +0000\n`,
      ...data(message),
      parent ? `from ${parent}\n` : '',
      merge ? `merge ${this.resolve(merge)}\n` : '',
      ...Object.entries(files).flatMap(([path, content]) => fileCommand(path, content)),
      'get-mark :1\n',
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    const sha = this.#run(['fast-import', '--quiet', '--force'], input).toString().trim();
    this.branches.set(branch, sha);
    return sha;
  }

  /** The commit that a branch name or an id stands for, or null. */
  resolve(name) {
    return this.branches.get(name) ?? (this.object(name)?.type === 'commit' ? name : null);
  }

  /** `{ type, bytes }`, or null. */
  object(id) {
    this.load([id]);
    return this.#objects.get(id) ?? null;
  }

  /** Reads many objects with one process. */
  load(ids) {
    const wanted = ids.filter((id) => /^[\da-f]{40,64}$/.test(id) && !this.#objects.has(id));
    if (wanted.length === 0) return;
    const output = this.#run(['cat-file', '--batch'], `${wanted.join('\n')}\n`);
    let offset = 0;
    for (const id of wanted) {
      const end = output.indexOf('\n', offset);
      const [, type, size] = output.toString('latin1', offset, end).split(' ');
      offset = end + 1;
      if (type === 'missing') continue;
      this.#objects.set(id, { type, bytes: output.subarray(offset, offset + Number(size)) });
      offset += Number(size) + 1;
    }
  }

  details(sha) {
    const text = this.object(sha).bytes.toString();
    const [, name, email, time] = /^author (.*) <(.*)> (\d+)/m.exec(text);
    const message = text.slice(text.indexOf('\n\n') + 2);
    return {
      sha,
      tree: /^tree (\w+)/.exec(text)[1],
      parents: [...text.matchAll(/^parent (\w+)/gm)].map(([, parent]) => parent),
      author: { name, email, date: new Date(time * 1000).toISOString() },
      message,
    };
  }

  tree(id, recursive) {
    const listing = this.#ask('ls-tree', '-z', '--long', ...(recursive ? ['-r', '-t'] : []), id);
    return [...listing.matchAll(/(\d+) (\w+) (\w+) +(\S+)\t([^\0]+)\0/g)].map(
      ([, mode, type, sha, size, path]) => ({
        path,
        mode,
        type,
        sha,
        ...(type === 'blob' && { size: Number(size) }),
      }),
    );
  }

  /** The id of the object that an id or `COMMIT:PATH` names, or null. */
  idOf(expression) {
    const [, commit, path] = /^(\w+):(.+)$/s.exec(expression) ?? [];
    if (!commit) return expression;
    const entries = this.resolve(commit) ? this.tree(commit, true) : [];
    return entries.find((entry) => entry.path === path)?.sha ?? null;
  }

  mergeBase(a, b) {
    try {
      return this.#ask('merge-base', a, b).trim();
    } catch (error) {
      if (error.status === 1) return null;
      throw error;
    }
  }

  /** A commit and its ancestors, newest first. */
  history(sha) {
    const commits = this.#ask('rev-list', sha).match(/\w+/g);
    this.load(commits);
    return commits;
  }

  /** The commits that `head` has and `base` lacks, oldest first. */
  between(base, head) {
    const commits = this.#ask('rev-list', '--reverse', `${base}..${head}`).match(/\w+/g) ?? [];
    this.load(commits);
    return commits;
  }

  /** `{ status, path, from, sha, patch }` for each changed file. */
  diff(base, head) {
    const output = this.#ask('diff-tree', '-r', '-z', '-M', '--raw', '--patch', base, head);
    const split = output.indexOf('\0\0') + 1;
    // A change of kind is printed as a removal and an addition under the same header.
    const patches = output
      .slice(split + 1)
      .split(/^(?=diff --git )/m)
      .filter((patch, index, all) => firstLine(patch) !== firstLine(all[index - 1] ?? ''));
    const entry = /:\d+ \d+ \w+ (\w+) (?:R\d+\0([^\0]+)|(\w))\0([^\0]+)\0/g;
    return [...output.slice(0, split).matchAll(entry)].map(
      ([, sha, from, letter, path], index) => ({
        status: CHANGE_STATUS[letter ?? 'R'],
        path,
        from,
        sha,
        patch: /^@@ .*/ms.exec(patches[index])?.[0].replace(/\n$/, ''),
      }),
    );
  }

  #ask(...args) {
    const key = args.join(' ');
    if (!this.#answers.has(key)) this.#answers.set(key, this.#run(args).toString());
    return this.#answers.get(key);
  }

  #run(args, input) {
    const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
    const options = { env, input, maxBuffer: Infinity, stdio: 'pipe' };
    return execFileSync('git', ['--git-dir', this.#folder, ...args], options);
  }
}

function firstLine(text) {
  return text.slice(0, text.indexOf('\n'));
}

function fileCommand(path, content) {
  const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  if (content === null) return [`D ${quoted}\n`];
  if (content.submodule) return [`M 160000 ${content.submodule} ${quoted}\n`];
  const mode = content.symlink ? '120000' : '100644';
  return [`M ${mode} inline ${quoted}\n`, ...data(content.symlink ?? content)];
}

function data(content) {
  return [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
}
