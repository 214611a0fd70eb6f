name: Task lists

on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
    types: [submitted, dismissed]
  merge_group:
  workflow_dispatch:

permissions:
  contents: read
  checks: write
  pull-requests: write

concurrency:
  group: tasklint-${{ github.event.pull_request.number || github.ref }}

jobs:
  tasklint:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      # Only to run the Action as this commit has it. Other repositories need no checkout.
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./
