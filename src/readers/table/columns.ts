/** The names that each column may have in a header, the preferred one first. */
export type ColumnNames<Column extends string> = Readonly<Record<Column, readonly string[]>>;

/** A name without its letter case, spaces, markup or emoji: `**Task ID**` gives `taskid`. */
export function comparableName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#№]/gu, '');
}

/** The index of each column that a header has. A cell goes to the first column that names it. */
export function findColumns<Column extends string>(
  header: readonly string[],
  names: ColumnNames<Column>,
): Map<Column, number> {
  const free: (string | null)[] = header.map(comparableName);
  const columns = new Map<Column, number>();
  for (const column of Object.keys(names) as Column[]) {
    const index = names[column]
      .map((name) => free.indexOf(comparableName(name)))
      .find((place) => place !== -1);
    if (index === undefined) continue;
    columns.set(column, index);
    free[index] = null;
  }
  return columns;
}
