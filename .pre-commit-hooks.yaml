- id: gofd-check
  name: gofd check
  description: Find errors and needless statements in GO-FD schemas.
  entry: gofd check
  language: golang
  files: \.gofd$
  require_serial: true

- id: gofd-fmt
  name: gofd fmt
  description: Format GO-FD schemas.
  entry: gofd fmt
  language: golang
  files: \.gofd$
  require_serial: true

- id: gofd-rewrite
  name: gofd rewrite
  description: Find queries that are in the shape from before a migration.
  entry: gofd rewrite
  args: [migrations]
  language: golang
  files: (?i)\.(cypher|cql|cyp|md|markdown|go|py|[cm]?[jt]s|[jt]sx|java|kts?|cs|graphql)$
  require_serial: true
