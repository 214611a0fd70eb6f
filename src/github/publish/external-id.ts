import { randomUUID } from 'node:crypto';

export interface WorkflowRun {
  readonly id: number;
  readonly event: string;
}

/** What a check run was made for. GitHub does not keep this, so it goes in the `external_id`. */
export interface Origin {
  readonly pullRequest: number | null;
  readonly workflowRun?: WorkflowRun;
}

/** `NUMBER:UUID`, with no number outside a pull request. The Action adds `:EVENT:RUN`. */
export function externalIdOf({ pullRequest, workflowRun: run }: Origin): string {
  return [pullRequest ?? '', randomUUID(), ...(run ? [run.event, run.id] : [])].join(':');
}

export function originOf(externalId: string | null): Origin | null {
  const match = /^(\d*):[^:]*(?::(\w+):(\d+))?/.exec(externalId ?? '');
  if (!match) return null;
  const [, number, event, id] = match;
  return {
    pullRequest: number ? Number(number) : null,
    workflowRun: event ? { event, id: Number(id) } : undefined,
  };
}
