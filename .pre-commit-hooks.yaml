# These are scripts that the Node on PATH runs. For `language: node`, pre-commit would first install
# all of this repository's development dependencies, which the bundle does not need.
#
# Deleting a file can break a board, and pre-commit does not count a deletion as a change, so the
# hooks always run. A board may span files, so none checks only the files that pre-commit names.
- id: tasklint
  name: tasklint
  description: Fails on any error in a tracked task list.
  entry: dist/cli.js check --tracked
  language: script
  pass_filenames: false
  always_run: true
- id: tasklint-diff
  name: tasklint diff
  description: Fails on the errors that the commit introduces. With --all-files, on any error.
  entry: dist/cli.js pre-commit
  language: script
  # The file names serve only to detect --all-files. The pattern keeps their list short.
  files: (?i)\.(md|markdown)$|^\.pre-commit-config\.yaml$
  args: [--]
  require_serial: true
  always_run: true
- id: tasklint-fix
  name: tasklint fix
  description: Fixes what can be fixed automatically, and fails on any error that remains.
  entry: dist/cli.js check --tracked --fix
  language: script
  pass_filenames: false
  always_run: true
