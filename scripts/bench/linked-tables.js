const ROWS = 10;

/** Tables of ten rows, in each of which the first task depends on a task of the next table. */
export function linkedTables(amount, { done = 0 } = {}) {
  const table = (number) => {
    const rows = Array.from({ length: ROWS }, (_, index) => {
      const status = index >= ROWS - done ? 'Done' : 'To do';
      const dependency = index === 0 && number < amount ? `M${number + 1}-2` : '';
      return `| M${number}-${index + 1} | Step ${index + 1} of module ${number} | ${status} | ${dependency} |\n`;
    });
    return `| ID | Task | Status | Depends on |\n| --- | --- | --- | --- |\n${rows.join('')}`;
  };
  return Object.fromEntries(
    Array.from({ length: amount }, (_, index) => [
      `module-${index + 1}/TASKS.md`,
      table(index + 1),
    ]),
  );
}
