# A board may span files, so no hook takes file names. Deleting a file can break one, and
# pre-commit does not count a deletion as a change, so they always run.
- id: tasklint
  name: tasklint
  description: Fails on any error in a task list.
  entry: tasklint check
  language: node
  pass_filenames: false
  always_run: true
- id: tasklint-diff
  name: tasklint diff
  description: Fails on the errors that the commit introduces.
  entry: tasklint diff --base HEAD
  language: node
  pass_filenames: false
  always_run: true
- id: tasklint-fix
  name: tasklint fix
  description: Mends what has one certain cure, and fails on any error that remains.
  entry: tasklint check --fix
  language: node
  pass_filenames: false
  always_run: true
