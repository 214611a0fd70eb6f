name: Prove the Action on GitHub

# Needs "Allow GitHub Actions to create and approve pull requests", under Settings → Actions → General.
on:
  workflow_dispatch:

permissions:
  checks: write
  contents: write
  pull-requests: write

jobs:
  proof:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: node scripts/proof.js
        env:
          GITHUB_TOKEN: ${{ github.token }}
      # The script cleans up after itself, unless it is cancelled.
      - if: cancelled()
        run: node scripts/proof.js --clean-up
        env:
          GITHUB_TOKEN: ${{ github.token }}
