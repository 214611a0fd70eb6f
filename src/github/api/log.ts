/** Messages may hold text from a pull request. The implementation must escape it. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
}
