# yaml-language-server: $schema=../docs/tasklint.schema.json

# The samples have mistakes on purpose.
ignore: [fixtures]
