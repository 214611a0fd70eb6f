# yaml-language-server: $schema=../docs/tasklint.schema.json

# The samples have mistakes on purpose, and two pages about TaskList.md bear its name.
ignore: [fixtures, docs/*/tasklist.md]
