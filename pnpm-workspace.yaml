packages:
  - packages/*
  - test/compilers/*

autoInstallPeers: false
strictPeerDependencies: false

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
