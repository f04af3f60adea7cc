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
        # The layers of docs/architecture.md, from the bottom.
        released:
          list-mode: lax
          files: ["${base-path}/internal/released/**", "${base-path}/internal/version/**", "${base-path}/templates/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        mathematics:
          list-mode: lax
          files: ["${base-path}/stresstest/**", "!$test"]
          allow:
            - anlagerisiko/internal/released/rule
            - anlagerisiko/stresstest
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
            - { pkg: os, desc: stresstest touches no files }
        messages:
          list-mode: lax
          files: ["${base-path}/internal/messages/**", "!$test"]
          allow:
            - anlagerisiko/templates
            - anlagerisiko/internal/messages
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        files:
          list-mode: lax
          files: ["${base-path}/internal/files/**", "!$test"]
          allow:
            - anlagerisiko/internal/released
            - anlagerisiko/internal/version
            - anlagerisiko/stresstest
            - anlagerisiko/internal/messages
            - anlagerisiko/internal/files
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        document:
          list-mode: lax
          files: ["${base-path}/internal/document/**", "!$test"]
          allow:
            - anlagerisiko/internal/released
            - anlagerisiko/internal/version
            - anlagerisiko/stresstest
            - anlagerisiko/internal/messages
            - anlagerisiko/internal/files
            - anlagerisiko/internal/document
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        workbook:
          list-mode: lax
          files: ["${base-path}/internal/workbook/**", "!$test"]
          allow:
            - anlagerisiko/internal/released
            - anlagerisiko/internal/version
            - anlagerisiko/stresstest
            - anlagerisiko/internal/messages
            - anlagerisiko/internal/files
            - anlagerisiko/internal/document
            - anlagerisiko/internal/workbook
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        facts:
          list-mode: lax
          files: ["${base-path}/internal/facts/**", "!$test"]
          allow:
            - anlagerisiko/internal/released
            - anlagerisiko/internal/version
            - anlagerisiko/stresstest
            - anlagerisiko/internal/messages
            - anlagerisiko/internal/files
            - anlagerisiko/internal/workbook
          deny:
            - { pkg: anlagerisiko/, desc: it does not stand below this folder }
        reading:
          files: ["${base-path}/inputs/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/report, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/section, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/check, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/app, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/dev, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/cmd, desc: it does not stand below this folder }
        writing:
          files: ["${base-path}/report/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/inputs, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/section, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/check, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/app, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/dev, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/cmd, desc: it does not stand below this folder }
        sections:
          files: ["${base-path}/internal/section/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/internal/check, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/app, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/dev, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/cmd, desc: it does not stand below this folder }
        checks:
          files: ["${base-path}/internal/check/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/internal/section, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/report, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/app, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/internal/dev, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/cmd, desc: it does not stand below this folder }
        app:
          files: ["${base-path}/internal/app/**", "!$test"]
          deny:
            - { pkg: anlagerisiko/internal/dev, desc: it does not stand below this folder }
            - { pkg: anlagerisiko/cmd, desc: it does not stand below this folder }
        offline:
          files: ["$all"]
          deny:
            - { pkg: net/http, desc: the product uses no network }
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
