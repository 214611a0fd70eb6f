import { chunks, type Outcome } from '../../model/index.js';
import { count } from '../../text/wording.js';
import type { Repository } from '../api/client.js';
import { attempting, statusOf } from '../api/errors.js';
import { writeOnce } from '../api/retry.js';
import { annotationsOf, type Annotation } from '../../reporters/annotations.js';
import { checkRunsNamed } from '../read/check-runs.js';
import { externalIdOf, type Origin } from './external-id.js';
import { conclusionOf, markdownOf, titleOf, type Presentation, type Verdict } from './verdict.js';

const ANNOTATIONS_PER_REQUEST = 50;
/** Fifty requests, which stays inside GitHub's limit of 80 writes a minute. */
const MOST_ANNOTATIONS = 2500;
const SUMMARY_BYTES = 65_535;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

interface Update {
  readonly output?: { readonly title: string; readonly summary: string };
  readonly annotations?: readonly Annotation[];
  readonly conclusion?: Outcome['conclusion'];
}

/** One evaluation's check run. It is created by its first write. */
export class CheckRun {
  #id: number | null = null;
  #annotated = 0;
  readonly #externalId: string;

  constructor(
    private readonly repository: Repository,
    private readonly presentation: Presentation,
    private readonly head: string,
    origin: Origin,
  ) {
    this.#externalId = externalIdOf(origin);
  }

  /** Shows that the work has begun. */
  open(): Promise<void> {
    return this.#write({});
  }

  /** If GitHub refuses the annotations, this still sets the conclusion, and then rejects. */
  async complete(verdict: Verdict): Promise<void> {
    const all = annotationsOf(verdict.outcome?.findings ?? [], this.presentation.docsUrl);
    const surplus = all.length - MOST_ANNOTATIONS;
    const note = surplus > 0 ? `\n\nNot marked on their lines: ${count(surplus, 'problem')}.` : '';
    const maxBytes = SUMMARY_BYTES - note.length;
    const summary = markdownOf(verdict, this.presentation, { maxBytes }) + note;
    const output = { title: titleOf(verdict), summary };
    const conclusion = conclusionOf(verdict);

    const batches = chunks(all.slice(0, MOST_ANNOTATIONS), ANNOTATIONS_PER_REQUEST);
    const last = batches.pop();
    try {
      for (const annotations of batches) await this.#write({ output, annotations });
      await this.#write({ output, annotations: last, conclusion });
    } catch (error) {
      // Try again without annotations, unless the check run could not even be created and they were
      // not the cause.
      const worthTrying = this.#id !== null || (last && statusOf((error as Error).cause) === 422);
      if (worthTrying) await this.#write({ output, conclusion });
      throw error;
    }
  }

  async #write(update: Update): Promise<void> {
    const id = this.#id;
    this.#id = await attempting('write the check run', 'checks: write', () =>
      id === null ? this.#create(update) : this.#update(id, update),
    );
    this.#annotated += update.annotations?.length ?? 0;
  }

  #create(update: Update): Promise<number> {
    const { client, at } = this.repository;
    const { name } = this.presentation;
    const run = { ...at, name, head_sha: this.head, external_id: this.#externalId };
    return writeOnce(
      async () => (await client.rest.checks.create({ ...run, ...fieldsOf(update) })).data.id,
      async () => {
        const runs = await checkRunsNamed(this.repository, name, this.head);
        return runs.find(({ external_id }) => external_id === this.#externalId)?.id;
      },
    );
  }

  /** Annotations are appended, so their count shows whether an unanswered update arrived. */
  #update(id: number, update: Update): Promise<number> {
    const { client, at } = this.repository;
    const run = { ...at, check_run_id: id };
    return writeOnce(
      async () => (await client.rest.checks.update({ ...run, ...fieldsOf(update) })).data.id,
      async () => {
        const { output, status } = (await client.rest.checks.get(run)).data;
        const arrived = update.conclusion
          ? status === 'completed'
          : output.annotations_count > this.#annotated;
        return arrived ? id : undefined;
      },
    );
  }
}

function fieldsOf({ output, annotations = [], conclusion }: Update): object {
  return {
    status: conclusion ? 'completed' : 'in_progress',
    conclusion,
    output: output && { ...output, annotations: annotations.map(annotationFields) },
  };
}

function annotationFields(annotation: Annotation): object {
  const { severity, path, line, endLine, columns, title, message } = annotation;
  return {
    path,
    start_line: line,
    end_line: endLine,
    start_column: columns?.[0],
    end_column: columns?.[1],
    annotation_level: LEVELS[severity],
    title,
    message,
  };
}
