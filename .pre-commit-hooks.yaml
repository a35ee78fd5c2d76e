- id: numlit
  name: numlit
  description: Report bad and suspect numeric literals.
  language: golang
  entry: numlit check
  # pre-commit hides the output of a hook that passes, so warnings must fail it.
  args: [--strict]
  files: '(?i)\.(c|cjs|go|gr|h|java|js|json|json5|jsonc|jsonl|lua|mjs|ndjson|py|pyi|rhai|rs|toml|wf|yaml|yml)$'
  types: [text]
  # numlit uses every core by itself.
  require_serial: true
