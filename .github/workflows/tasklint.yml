name: Task lists

on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  merge_group:
  workflow_dispatch:

permissions:
  contents: read
  checks: write
  pull-requests: write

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
