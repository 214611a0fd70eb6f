/** Compiles a pattern from the configuration, which may be pasted as an Elixir sigil. */
export function compilePattern(written: string): RegExp {
  return new RegExp(/^~r\/(.*)\/$/.exec(written)?.[1] ?? written);
}
