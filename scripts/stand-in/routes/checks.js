import { demand, found, NOT_ACCESSIBLE, Refusal } from '../refusal.js';
import { identity, isBot, links, TIME } from '../shapes.js';

export const checkRoutes = [
  {
    operation: 'checks/create',
    route: 'POST /repos/{owner}/{repo}/check-runs',
    permission: 'checks: write',
    handle({ github, repository, actor, body }) {
      if (!isBot(actor.login)) throw new Refusal(403, 'You must authenticate via a GitHub App.');
      demand(body.name, 'name is missing');
      demand(repository.git.object(body.head_sha), `No commit found for SHA: ${body.head_sha}`);
      const run = {
        id: github.nextId(),
        author: actor.login,
        name: body.name,
        head: body.head_sha,
        externalId: body.external_id ?? '',
        // Made with a workflow's token, it joins the commit's oldest suite, whichever run made it.
        workflowRun: repository.workflowRuns.find(({ head }) => head === body.head_sha),
        status: 'queued',
        conclusion: null,
        title: null,
        summary: null,
        annotations: [],
      };
      update(run, body);
      repository.checkRuns.push(run);
      return { status: 201, body: checkRunShape(github, run) };
    },
  },
  {
    operation: 'checks/update',
    route: 'PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}',
    permission: 'checks: write',
    handle(request) {
      const run = checkRunOf(request);
      if (run.author !== request.actor.login) throw new Refusal(403, NOT_ACCESSIBLE);
      update(run, request.body);
      return { body: checkRunShape(request.github, run) };
    },
  },
  {
    operation: 'checks/get',
    route: 'GET /repos/{owner}/{repo}/check-runs/{check_run_id}',
    permission: 'checks: read',
    handle: (request) => ({ body: checkRunShape(request.github, checkRunOf(request)) }),
  },
  {
    operation: 'checks/list-annotations',
    route: 'GET /repos/{owner}/{repo}/check-runs/{check_run_id}/annotations',
    permission: 'checks: read',
    handle(request) {
      const { items, headers } = request.page(checkRunOf(request).annotations);
      const blank = { start_column: null, end_column: null, raw_details: null, blob_href: '' };
      return { headers, body: items.map((annotation) => ({ ...blank, ...annotation })) };
    },
  },
  {
    operation: 'checks/list-for-ref',
    route: 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs',
    permission: 'checks: read',
    handle({ github, repository, params, query, page }) {
      const head = found(repository.git.resolve(params.ref));
      const all = repository.checkRuns
        .filter((run) => run.head === head && (query.check_name ?? run.name) === run.name)
        .filter((run) => (query.status ?? run.status) === run.status)
        .filter((run) => !query.app_id || run.author === github.apps.get(query.app_id)?.login)
        .reverse();
      const isLatest = (run) => all.find(({ name }) => name === run.name) === run;
      const runs = query.filter === 'all' ? all : all.filter(isLatest);
      const { items, headers } = page(runs);
      const shapes = items.map((run) => checkRunShape(github, run));
      return { headers, body: { total_count: runs.length, check_runs: shapes } };
    },
  },
];

function checkRunOf({ repository, params }) {
  return found(repository.checkRuns.find(({ id }) => id === Number(params.check_run_id)));
}

function update(run, { status, conclusion, output }) {
  demand(status !== 'completed' || conclusion, 'conclusion is missing');
  if (output) {
    const { title, summary, annotations = [] } = output;
    demand(title && summary, 'output needs a title and a summary');
    demand(Buffer.byteLength(summary) <= 65_535, 'summary exceeds a maximum bytesize of 65535');
    demand(annotations.length <= 50, 'No more than 50 annotations are allowed');
    annotations.forEach(checkAnnotation);
    Object.assign(run, { title, summary });
    run.annotations.push(...annotations);
  }
  if (conclusion) Object.assign(run, { status: 'completed', conclusion });
  else if (status && run.status !== 'completed') run.status = status;
}

function checkAnnotation(annotation) {
  const { path, message, title = '', start_line: start, end_line: end } = annotation;
  const { start_column: from, end_column: to, annotation_level: level } = annotation;
  demand(path && message, 'an annotation needs a path and a message');
  demand(['notice', 'warning', 'failure'].includes(level), 'annotation_level is invalid');
  demand(start >= 1 && end >= start, 'the lines of an annotation are invalid');
  demand(Buffer.byteLength(message) <= 65_536 && title.length <= 255, 'an annotation is too long');
  if (from === undefined && to === undefined) return;
  demand(start === end && from >= 1 && to >= from, 'the columns of an annotation are invalid');
}

function checkRunShape(github, run) {
  return {
    ...identity(run.id),
    ...links(github, 'html details'),
    name: run.name,
    head_sha: run.head,
    external_id: run.externalId,
    status: run.status,
    conclusion: run.conclusion,
    started_at: TIME,
    completed_at: run.conclusion && TIME,
    output: {
      title: run.title,
      summary: run.summary,
      text: null,
      annotations_count: run.annotations.length,
      annotations_url: github.serverUrl,
    },
    check_suite: { id: 1 },
    app: null,
    pull_requests: [],
  };
}
