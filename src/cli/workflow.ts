export const WORKFLOW_PATH = '.github/workflows/tasklint.yml';

/** The README shows the same text, which a test checks. */
export const WORKFLOW = `name: Task lists

# No "paths:" filter: a required check that is skipped leaves the pull request waiting.
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  merge_group:

permissions:
  contents: read
  checks: write
  pull-requests: write

jobs:
  tasklint:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: OWNER/tasklint@main
`;
