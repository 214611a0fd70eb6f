# Deleting a file can break a board, and pre-commit does not count a deletion as a change, so the
# hooks always run. A board may span files, so none checks only the files that pre-commit names.
- &check
  id: tasklint
  name: tasklint
  description: Fails on any error in a tracked task list.
  entry: tasklint check --tracked
  language: node
  pass_filenames: false
  always_run: true
- &diff
  id: tasklint-diff
  name: tasklint diff
  description: Fails on the errors that the commit introduces. With --all-files, on any error.
  entry: tasklint pre-commit
  language: node
  # The file names serve only to detect --all-files. The pattern keeps their list short.
  files: (?i)\.(md|markdown)$|^\.pre-commit-config\.yaml$
  args: [--]
  require_serial: true
  always_run: true
- &fix
  id: tasklint-fix
  name: tasklint fix
  description: Fixes what can be fixed automatically, and fails on any error that remains.
  entry: tasklint check --tracked --fix
  language: node
  pass_filenames: false
  always_run: true

# The same hooks, run by the Node on PATH. For `language: node`, pre-commit can download Node, but
# it first installs this repository's development dependencies, which the bundle does not need.
- <<: *check
  id: tasklint-system
  entry: dist/cli.js check --tracked
  language: script
- <<: *diff
  id: tasklint-diff-system
  entry: dist/cli.js pre-commit
  language: script
- <<: *fix
  id: tasklint-fix-system
  entry: dist/cli.js check --tracked --fix
  language: script
