# SQLite may have to be compiled, which takes minutes. So this folder is a workspace of its own, which the demo and an
# install from git do not wait for. `npm test` installs it.
packages: []

onlyBuiltDependencies:
  - better-sqlite3
