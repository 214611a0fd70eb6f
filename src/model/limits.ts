/** Bounds on the work that one input can cause, set well above real use. See docs/limits.md. */
export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  linesPerFile: 1_000_000,
  lineLength: 1024 * 1024,
  nestingDepth: 100,
  /** Two for a line, eight for an item, heading or cell, and hundreds for a new shape of line. */
  markdownSteps: 5_000_000,
  yamlTokens: 1_000_000,
  yamlAliasNodes: 100_000,
  schemaSteps: 3_000_000,
  patternStepsPerCharacter: 1_000,
  schemaFiles: 25,
  mergedLines: 5_000,
  /** In Embridge and frame: the lines that are not blank, and the tags and values on them. */
  entriesPerFile: 200_000,
  /**
   * List items, ledger records, acceptance criteria and Atrium's comments all count.
   * In a TaskList.md, a row or a checkbox counts once and a heading twice.
   */
  tasksPerFile: 50_000,
  filesPerBoard: 25_000,
  dependenciesPerFile: 500_000,
  findingsPerFile: 50_000,
} as const;

/** Thrown by a parser that meets a limit. The engine reports it as `file-unreadable`. */
export class LimitError extends Error {
  /** @param reason Names the limit and what to do, and completes "The file was not checked: …". */
  constructor(
    readonly path: string,
    readonly line: number,
    reason: string,
  ) {
    super(reason);
  }
}

export function nestingError(path: string, line: number): LimitError {
  const reason = `it passes the nesting depth limit of ${LIMITS.nestingDepth} levels. Flatten it.`;
  return new LimitError(path, line, reason);
}

export function taskCountError(path: string, line: number): LimitError {
  const reason = `it passes the limit of ${LIMITS.tasksPerFile} tasks or items a file. Split it.`;
  return new LimitError(path, line, reason);
}
