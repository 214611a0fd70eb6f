import type { Board, BoardPlan, Task, Value } from '../../model/index.js';
import type { BoxItem } from '../../readers/boxes/index.js';

/** `key` is the `.planning` folder. */
export interface GsdPlan extends BoardPlan {
  /** The paths of the summaries that are written as plans are carried out. None of them is read. */
  readonly summaries: readonly string[];
  /** The milestones whose roadmap or phases have been moved to `milestones/`. */
  readonly archivedMilestones: readonly string[];
}

export interface GsdTask extends Task {
  /** `item` is any other box in the roadmap. */
  readonly kind: 'phase' | 'plan' | 'requirement' | 'item';
  /** Its box. A phase may have only a heading. */
  readonly item: BoxItem | null;
  /** The version under whose heading it is written, such as `v1.1`. */
  readonly milestone: string | null;
  /** The status cells of the table rows that repeat it. */
  readonly rowStatuses: readonly Value[];
  /** For a phase: each place that counts its plans, as in `1/2`. */
  readonly planCounts: readonly Value[];
  /** For a plan: its summary exists. */
  readonly hasSummary: boolean;
}

export interface GsdBoard extends Board<GsdTask> {
  /** The milestones that the roadmap marks as shipped, or that have an archive. */
  readonly closedMilestones: ReadonlySet<string>;
}
