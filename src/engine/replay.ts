import { Buffer } from 'node:buffer';
import type { Outcome, Snapshot } from '../model/index.js';
import { isMarkdown } from '../text/paths.js';
import { CONFIG_PATH, configuredBy, ignoredBy } from './config/config.js';
import { loadConfig } from './config/load.js';
import { claimedPaths, findBoards } from './boards/discovery.js';
import type { PathTest } from './config/globs.js';
import type { Options, Revisions } from './options.js';
import { review } from './review.js';
import { Revision } from './revisions/revision.js';
import { conclude, configFindings } from './findings/verdict.js';
import { RunCache } from './revisions/run-cache.js';

/** Every version of a file that was read stays in memory, so the cache is dropped now and then. */
const REVIEWS_PER_CACHE = 100;

/** Reviews many changes under one configuration, and parses a file that they share once. */
export interface Replayer {
  /** A quick test by name alone. A commit in which no path passes it changes no task file. */
  readonly mayBeTaskFile: PathTest;
  review(revisions: Revisions): Promise<Outcome>;
}

/**
 * @param today Gives the configuration, and shows which files besides Markdown belong to boards.
 * @returns The failed outcome instead, if the configuration is broken.
 */
export async function openReplayer(today: Snapshot, options: Options): Promise<Replayer | Outcome> {
  let cache = new RunCache();
  const revision = await Revision.open(today, cache);
  const loaded = await loadConfig(revision, options);
  const { config, file } = loaded;
  const findings = configFindings(loaded);
  if (findings.length > 0) return conclude({ findings, misconfigured: true });

  const ignored = ignoredBy(config);
  const candidates = revision.paths.filter((path) => !isMarkdown(path));
  const boards = await findBoards(revision, { config, ignored, candidates });
  const claimed = claimedPaths(boards);
  const isConfigured = configuredBy(config);
  // An empty configuration still has to replace those that older commits hold.
  const configFile = { path: file?.path ?? CONFIG_PATH, content: Buffer.from(file?.text ?? '') };
  let reviews = 0;
  return {
    mayBeTaskFile: (path) =>
      (isMarkdown(path) || claimed.has(path) || isConfigured(path)) && !ignored(path),
    review(revisions) {
      if (++reviews % REVIEWS_PER_CACHE === 0) cache = new RunCache();
      return review(revisions, { ...options, configFile }, cache);
    },
  };
}
