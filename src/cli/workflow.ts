export const WORKFLOW_PATH = '.github/workflows/tasklint.yml';

/** The README shows the same text, which a test checks. */
export const WORKFLOW = `name: Task lists

# No "paths:" filter: a required check that is skipped leaves the pull request waiting.
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
    types: [submitted, dismissed]
  merge_group:

permissions:
  contents: read
  checks: write
  pull-requests: write

concurrency:
  group: tasklint-\${{ github.event.pull_request.number || github.ref }}

jobs:
  tasklint:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/tasklint@main
`;
