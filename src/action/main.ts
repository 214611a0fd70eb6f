import { Buffer } from 'node:buffer';
import { context, defaults } from '@actions/github/lib/utils';
import {
  clientClass,
  conclusionOf,
  DEFAULT_NAME,
  markdownOf,
  reasonOf,
  reviewAndPublish,
  statusMarkdownOf,
  targetOf,
  titleOf,
  urlPath,
} from '../github/index.js';
import type { Presentation, Repository, ReviewResult } from '../github/index.js';
import { renderFailure } from '../reporters/index.js';
import { readInputs, type Inputs } from './inputs.js';
import { refuseOtherHosts } from './host.js';
import { fail, log, showFindings } from './log.js';
import { setOutputs, SUMMARY_BYTES, writeReports, writeSummary } from './outputs.js';
import { staleJobHook } from './re-run.js';

export async function run(): Promise<void> {
  try {
    refuseOtherHosts(context.apiUrl);
    await review(readInputs());
  } catch (error) {
    const reason = reasonOf(error);
    setOutputs('failure', null);
    await writeSummary(renderFailure(DEFAULT_NAME, reason));
    fail(reason);
  }
}

async function review(inputs: Inputs): Promise<void> {
  const repository = connect(inputs);
  const { eventName: name, payload, sha } = context;
  const target = await targetOf(repository, { name, payload, sha });
  if ('skip' in target) {
    log.info(`Nothing to check. ${target.skip}`);
    setOutputs('success', null);
    return;
  }
  const presentation = presentationOf(inputs.name);
  const options = {
    ...inputs,
    ...presentation,
    workflowRun: { id: context.runId, event: name },
    ifReviewed: staleJobHook(repository, presentation),
  };
  const result = await reviewAndPublish(repository, target, options, log);
  await report(result, presentation);
  if (result.verdict.outcome) await writeReports(result.verdict.outcome, inputs.sarifFile);
}

function connect({ token, timeoutSeconds }: Inputs): Repository {
  // The toolkit's `fetch` honours the runner's proxy settings.
  const fetch = defaults.request?.fetch as typeof globalThis.fetch;
  const Client = clientClass({ apiUrl: context.apiUrl, fetch, log, timeoutSeconds });
  return { client: new Client({ auth: token }), at: context.repo };
}

function presentationOf(name: string): Presentation {
  const server = context.serverUrl.replace(/\/+$/, '');
  const repositoryUrl = `${server}/${context.repo.owner}/${context.repo.repo}`;
  // Neither is set for a local Action (`uses: ./`).
  const { GITHUB_ACTION_REPOSITORY: own, GITHUB_ACTION_REF: ref } = process.env;
  return {
    name,
    repositoryUrl,
    docsUrl: own && ref ? `${server}/${own}/blob/${urlPath(ref)}` : undefined,
    moreUrl: `${repositoryUrl}/actions/runs/${context.runId}`,
  };
}

/** Reports through the log, the job summary, the outputs and the exit code, which need no token. */
async function report(result: ReviewResult, presentation: Presentation): Promise<void> {
  const { verdict, checkRunWritten, preface } = result;
  showFindings(verdict.outcome?.findings ?? [], !checkRunWritten, presentation.docsUrl);
  for (const note of verdict.outcome?.notes ?? []) log.info(`Note: ${note}`);

  const status = await statusMarkdownOf(verdict, presentation, SUMMARY_BYTES / 2);
  const layout = { maxBytes: SUMMARY_BYTES - Buffer.byteLength(status), graph: true };
  const summary = markdownOf(verdict, { ...presentation, preface, moreUrl: undefined }, layout);
  await writeSummary(summary + status);
  const conclusion = conclusionOf(verdict);
  setOutputs(conclusion, verdict.outcome);

  const line = `${presentation.name}: ${titleOf(verdict)}.`;
  if (conclusion === 'success') log.info(line);
  else fail(verdict.outcome ? line : `${line} ${verdict.reason}`);
}
