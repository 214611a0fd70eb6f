/** Messages may hold text from a pull request. Making that harmless is up to the receiver. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
}
