# The peers are installed only for the benchmark, so this folder is a workspace of its own.
packages: []
