import type { Files } from '../../../model/index.js';

export function activeChange(...lines: string[]): Files {
  return { 'openspec/changes/add-export/tasks.md': lines.join('\n') };
}

export function archivedChange(...lines: string[]): Files {
  return { 'openspec/changes/archive/2026-05-04-add-export/tasks.md': lines.join('\n') };
}
