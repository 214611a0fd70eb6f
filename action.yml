name: tasklint
description: Reviews the Markdown task lists in a pull request, marks mistakes on their lines and says what happened to the tasks.
branding:
  icon: check-square
  color: green

inputs:
  github-token:
    description: Reads the repository, and writes the check run, the comment and the suggestions.
    default: ${{ github.token }}
  files:
    description: Globs, one a line. Only these files are checked. By default, every recognised task file is.
  config:
    description: The path of the configuration in the repository. The default file is optional.
    default: .github/tasklint.yml
  config-from:
    description: Read the configuration from the `base` branch, so that a change cannot loosen its own gate, or from the `head`.
    default: base
  fail-on:
    description: '`new-errors`, `errors`, `warnings` or `never`. By default, what the configuration says, or else `new-errors`.'
  check-name:
    description: The name of the check run. Steps with different names keep separate comments.
    default: Task lists
  comment:
    description: When to post a comment. `auto` (when the pull request changes a task file or names a task), `on-failure` or `never`. An existing comment is always updated.
    default: auto
  suggestions:
    description: Post one-click fixes as review comments.
    default: 'true'
  sarif-file:
    description: Also write the findings to this file, as SARIF 2.1.0.

outputs:
  conclusion:
    description: '`success` or `failure`.'
  errors:
    description: The number of errors that are new or that block.
  warnings:
    description: The number of warnings that are new or that block.
  report-file:
    description: The path of the JSON report. Empty if there was no review.

runs:
  using: node24
  main: dist/index.js
