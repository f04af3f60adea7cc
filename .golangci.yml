version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - exhaustive
    - intrange
    - lll
    - nilerr
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - wastedassign
  settings:
    errcheck:
      # Terminal output has nowhere to report its own failure; buffers cannot fail.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    lll:
      line-length: 120
      tab-width: 4
    exhaustive:
      default-signifies-exhaustive: false
    depguard:
      rules:
        mathematics:
          files: ["**/stresstest/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/inputs, desc: data moves from inputs to stresstest }
            - { pkg: anlagerisiko/report, desc: data moves from stresstest to report }
            - { pkg: anlagerisiko/templates, desc: stresstest holds no text for people }
            - { pkg: os, desc: stresstest touches no files }
        reading:
          files: ["**/inputs/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/report, desc: data moves from inputs towards report }
        writing:
          files: ["**/report/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/inputs, desc: data moves from inputs towards report }
        offline:
          files: ["$all"]
          deny:
            - { pkg: net/http, desc: the product uses no network }
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
