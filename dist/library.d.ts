interface Span {
	readonly line: number;
	readonly column: number;
	readonly endLine: number;
	readonly endColumn: number;
}
interface Location extends Span {
	/** Relative to the root of the snapshot, with `/`. */
	readonly path: string;
}
declare const SEVERITIES: readonly [
	"error",
	"warning",
	"notice"
];
type Severity = (typeof SEVERITIES)[number];
type ChangeKind = "status" | "rating" | "priority" | "assignee" | "added" | "removed" | "archived" | "renamed" | "unblocked";
interface Requirement {
	/** Identity within the board. `Task.citations` holds these. */
	readonly key: string;
	/** What people call it: `FR-003`, `User Story 4`, `2.1`, or its name where it has no number. */
	readonly id: string;
	/** Its id is a name, so a new id is a rewording and no renumbering. */
	readonly isNamed?: boolean;
	/** Its wording, as Markdown on one line. */
	readonly text: string;
	readonly at: Location;
	/** The key of the requirement that it is part of, as Kiro's `2.1` is part of `2`. */
	readonly parent?: string;
	/** The named cases that it must meet, each with its wording. */
	readonly scenarios?: readonly Scenario[];
}
interface Scenario {
	readonly name: string;
	readonly text: string;
}
interface RequirementChange {
	readonly kind: "added" | "changed" | "removed" | "uncited";
	readonly before: Requirement | null;
	readonly after: Requirement | null;
	/** In the head, except for a requirement whose text is gone from it. */
	readonly at: Location;
}
type Intent = "write" | "remove" | "mention" | "unknown";
interface NamedFile {
	/** As the task writes it. */
	readonly named: string;
	/** The file of the repository that is meant. Null if it is `missing`. */
	readonly path: string | null;
	readonly state: "added" | "changed" | "deleted" | "unchanged" | "missing";
	readonly intent: Intent;
	/** The name fits several files or gives no folder, and `path` is only the likeliest. */
	readonly isGuess?: boolean;
}
declare const FAIL_ON: readonly [
	"new-errors",
	"errors",
	"warnings",
	"never"
];
type FailOn = (typeof FAIL_ON)[number];
interface ListEvent {
	readonly kind: "added" | "removed" | "archived" | "moved";
	/** Its former path. Null also for a list that is added and archived at once. */
	readonly from: string | null;
}
/** A task or subtask, with its values as written. */
export interface Task {
	readonly id: string | null;
	readonly title: string;
	readonly status: string | null;
	readonly done: boolean;
	readonly priority: string | null;
	readonly rating: string | null;
	readonly assignee: string | null;
	/** The id of the task that it is part of. */
	readonly parent: string | null;
	readonly dependencies: readonly string[];
	readonly path: string;
	readonly line: number;
}
/** One task list: a file, or a folder in formats that span files. */
export interface CustomBoard {
	readonly tasks: readonly Task[];
	readonly files: readonly {
		readonly path: string;
		readonly text: string;
	}[];
}
export interface CustomProblem {
	readonly message: string;
	/** One of the board's tasks. Gives the location too, unless `line` does. */
	readonly task?: Task;
	/** By default the task's file, or else the board's first. */
	readonly path?: string;
	readonly line?: number;
}
export interface CustomRule {
	/** Such as `team/needs-assignee`. */
	readonly id: string;
	/** By default, `error`. The configuration's `rules` may change it. */
	readonly severity?: Severity;
	check(board: CustomBoard): Iterable<CustomProblem>;
}
export interface Options {
	/** What paths are relative to. By default, the current folder. */
	readonly cwd?: string;
	/** The path of a configuration file, or an object with the same keys. */
	readonly config?: string | Readonly<Record<string, unknown>>;
	/** Which findings fail the report. Replaces the configuration's `fail-on`. */
	readonly failOn?: FailOn;
	/** Run only the built-in rules with these ids. An unreadable file is still reported. */
	readonly rules?: readonly string[];
	/** Your own rules, which run besides the built-in ones. */
	readonly customRules?: readonly CustomRule[];
}
export interface ValidateOptions extends Options {
	/** By default the format that recognises the file, or else `tasklist`. */
	readonly format?: string;
}
export interface ReportFinding {
	readonly rule: string;
	readonly severity: Severity;
	readonly path: string;
	readonly line: number;
	readonly endLine: number;
	readonly column: number;
	/** One past the last character. */
	readonly endColumn: number;
	/** The task's id, or its title if it has none. */
	readonly task: string | null;
	readonly message: string;
	/** The merge base has no such finding. Always true where nothing is compared. */
	readonly new: boolean;
	/** It is a reason why the conclusion is `failure`. */
	readonly blocking: boolean;
	/** `tasklint check --fix` would fix it. */
	readonly fixable: boolean;
	/** Who accepted it in a review of the pull request, and why. */
	readonly accepted: {
		readonly by: string;
		readonly reason: string;
	} | null;
}
export interface ReportChange<Kind = ChangeKind> {
	readonly kind: Kind;
	/** The task's id. */
	readonly task: string | null;
	readonly title: string;
	/** The feature or change that the task belongs to, in a format whose ids start again in each. */
	readonly board?: string;
	/** In the head, except for a removed task. */
	readonly path: string;
	readonly line: number;
	readonly from: string | null;
	readonly to: string | null;
	/** For `renamed`: `title`, `id` or `path`. For a detail: its name. */
	readonly field: string | null;
}
/** A list that was added, removed, archived or moved as a whole. */
export interface ReportList {
	readonly kind: ListEvent["kind"];
	readonly name: string;
	/** Its file or folder: in the head, except for a removed list. */
	readonly path: string;
	/** Its former path. Null also for a list that was added and archived at once. */
	readonly from: string | null;
	readonly done: number;
	/** Leaves out subtasks, and tasks that are optional or dropped. */
	readonly total: number;
}
/** A task that the change finishes, or an open one whose file it adds, with the files that it names. */
export interface ReportEvidence {
	/** The task's id. */
	readonly task: string | null;
	readonly title: string;
	/** The name of its list. */
	readonly board: string;
	readonly path: string;
	readonly line: number;
	readonly done: boolean;
	readonly files: readonly Pick<NamedFile, "named" | "path" | "state">[];
}
/** A requirement that the change adds, rewords or removes, or a new one that no task cites. */
export interface ReportRequirement {
	readonly kind: RequirementChange["kind"];
	/** Its number, or its name where it has none. */
	readonly id: string;
	/** Its name, or else its wording. */
	readonly title: string;
	readonly board: string;
	/** In the head, except for a removed requirement. */
	readonly path: string;
	readonly line: number;
	/** Its wording, with a line for each scenario. */
	readonly from: string | null;
	readonly to: string | null;
}
export interface Report {
	readonly version: 1;
	readonly conclusion: "success" | "failure";
	readonly files: readonly {
		readonly path: string;
		readonly format: string;
	}[];
	readonly findings: readonly ReportFinding[];
	readonly lists: readonly ReportList[];
	readonly changes: readonly ReportChange[];
	/** Changes to other values, such as the progress of acceptance criteria. */
	readonly details: readonly ReportChange<"detail">[];
	readonly evidence: readonly ReportEvidence[];
	readonly requirements: readonly ReportRequirement[];
	readonly notes: readonly string[];
}
/** The content of files, by their paths with `/`. */
export type Files = Readonly<Record<string, string | Uint8Array>>;
/** Validates a file, or every task file below a folder, under its repository's configuration. */
export declare function validateFile(path: string, options?: ValidateOptions): Promise<Report>;
/** Validates text as if it were the file `options.path`, by default `TaskList.md`. */
export declare function validateText(text: string | Uint8Array, options?: ValidateOptions & {
	readonly path?: string;
}): Promise<Report>;
/**
 * Compares two revisions as a pull request's review does: two git refs, or two sets of files. With
 * a ref for `base` and no `head`, the head is the working tree.
 */
export declare function review(base: string, head?: string, options?: Options): Promise<Report>;
export declare function review(base: Files, head: Files, options?: Options): Promise<Report>;

export {};
