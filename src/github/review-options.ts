import type { EngineOptions, evaluate } from './evaluate.js';
import type { CommentMode } from './publish/comment.js';
import type { WorkflowRun } from './publish/external-id.js';
import type { Presentation, Verdict } from './publish/verdict.js';

export interface ReviewOptions extends Presentation {
  readonly engine: EngineOptions;
  readonly comment: CommentMode;
  readonly suggestions: boolean;
  /**
   * The Action's workflow run, which may overlap with others. A caller that gives none must review
   * a pull request only once at a time.
   */
  readonly workflowRun?: WorkflowRun;
  /**
   * Opens the check run before the work. Otherwise it first appears with its conclusion, so that a
   * cancelled job leaves none running.
   */
  readonly showProgress?: boolean;
  /** Called with the commit before a check run is created on it. */
  readonly beforeCheckRun?: (head: string) => Promise<void>;
  /**
   * Called before the verdict is published, unless the pull request is known to have no reviews. May
   * return Markdown to put above the report.
   */
  readonly ifReviewed?: (verdict: Verdict) => Promise<string | undefined>;
  /** Replaces `evaluate`, to run it in a worker. If it rejects, the check fails and says why. */
  readonly evaluate?: typeof evaluate;
}
