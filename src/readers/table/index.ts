// A format's `recognise` imports columns.ts and headers.ts directly, which load no Markdown code.
export { orNone, partOf, withoutMarkup } from './cells.js';
export { comparableName, findColumns, type ColumnNames } from './columns.js';
export { cellIn, readFullTables, rowsAboveTables, surplusCells } from './rows.js';
export type { CutOffRows, FullTable } from './rows.js';
