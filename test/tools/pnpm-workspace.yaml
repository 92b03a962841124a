# These tools are large and only test/hosts runs them, so this folder is a workspace of its own. `npm test` installs it.
packages: []

autoInstallPeers: false

# Their install scripts put the program for this platform in place.
onlyBuiltDependencies:
  - bun
  - deno
  - node

ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild

# Next.js uses it for images alone.
ignoredOptionalDependencies:
  - sharp
