import { Buffer } from 'node:buffer';
import { hash } from 'node:crypto';
import { messageOf, UsageError, type Location, type Outcome } from '../../model/index.js';
import { ruleUrl } from '../../reporters/annotations.js';
import { headline, renderFailure, renderMarkdown } from '../../reporters/index.js';
import { shorten } from '../../text/wording.js';
import { GitHubError } from '../api/errors.js';
import type { Evaluation } from '../evaluate.js';
import type { Revisions } from '../read/revisions.js';

/** What the review found, or why it could not be done. Every output is made from this. */
export type Verdict =
  | (Evaluation & { readonly revisions: Revisions })
  | { readonly outcome: null; readonly reason: string };

export interface Presentation {
  /** The check run's name. It is also in the comment's marker, so each name has its own comment. */
  readonly name: string;
  /** The web address of the repository. */
  readonly repositoryUrl: string;
  /** The web address of tasklint's own repository at its ref, for links to the rules. */
  readonly docsUrl?: string;
  /** Where to see all of a report that had to be shortened. */
  readonly moreUrl?: string;
  /** Markdown to show above the report. */
  readonly preface?: string;
}

export const DEFAULT_NAME = 'Task lists';
const REASON_LENGTH = 2000;

/** Why a review could not be done, in words for the person who waits for it. */
export function reasonOf(error: unknown): string {
  const expected = error instanceof GitHubError || error instanceof UsageError;
  return shorten(`${expected ? '' : 'Internal error: '}${messageOf(error)}`, REASON_LENGTH);
}

export function conclusionOf({ outcome }: Verdict): Outcome['conclusion'] {
  return outcome?.conclusion ?? 'failure';
}

export function titleOf({ outcome }: Verdict): string {
  return outcome ? headline(outcome) : 'could not be checked';
}

export function markdownOf(
  verdict: Verdict,
  { name, repositoryUrl, docsUrl, moreUrl, preface }: Presentation,
  { maxBytes, graph }: { readonly maxBytes: number; readonly graph?: boolean },
): string {
  if (!verdict.outcome) return renderFailure(name, verdict.reason);
  const { head, base } = verdict.revisions;
  const link = (at: Location, inBase: boolean): string =>
    lineUrl(repositoryUrl, (inBase ? base : null) ?? head, at);
  const above = preface ? `${preface}\n\n` : '';
  const report = renderMarkdown(verdict.outcome, {
    maxBytes: maxBytes - Buffer.byteLength(above),
    graph,
    title: name,
    commit: head,
    link,
    // GitHub names each file of a diff by the hash of its path.
    diffLink: (path) =>
      `${repositoryUrl}/${diffPage(verdict.revisions)}#diff-${hash('sha256', path)}`,
    ruleLink: docsUrl === undefined ? undefined : (id) => ruleUrl(docsUrl, id),
    moreLink: moreUrl,
  });
  return above + report;
}

function diffPage({ pullRequest, base, head }: Revisions): string {
  if (pullRequest) return `pull/${pullRequest.number}/files`;
  return base === null ? `commit/${head}` : `compare/${base}...${head}`;
}

/** Where the work stands, as Markdown to put below the report. Empty unless every list was checked. */
export async function statusMarkdownOf(
  verdict: Verdict,
  { repositoryUrl }: Presentation,
  maxBytes: number,
): Promise<string> {
  if (!verdict.outcome || !verdict.status?.lists.length) return '';
  const { renderStatusMarkdown } = await import('../../reporters/status/markdown.js');
  const overview = { ...verdict.status, notes: [] };
  const link = (at: Location): string => lineUrl(repositoryUrl, verdict.revisions.head, at);
  const linked = renderStatusMarkdown(overview, { link });
  // The rows are limited in number and length, but the paths in their links are not.
  return `\n\n${Buffer.byteLength(linked) < maxBytes ? linked : renderStatusMarkdown(overview, {})}`;
}

function lineUrl(repositoryUrl: string, commit: string, { path, line }: Location): string {
  // Without `plain`, GitHub renders Markdown and ignores the line.
  return `${repositoryUrl}/blob/${commit}/${urlPath(path)}?plain=1#L${line}`;
}

/** Percent-encodes a path, including parentheses, which would end a Markdown link. */
export function urlPath(path: string): string {
  return encodeURIComponent(path)
    .replaceAll('%2F', '/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}
