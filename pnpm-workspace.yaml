packages:
  - packages/*
  - test/compilers/*

autoInstallPeers: false
strictPeerDependencies: false

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild

# The root's development tools. They are here and not in package.json because `npm install git+…` installs every
# devDependency of the root before it builds. To add one, write it here and run `pnpm install`.
packageExtensions:
  attrs-ts:
    dependencies:
      "@arethetypeswrong/cli": ^0.18.5
      "@attrs-ts/runtime": workspace:*
      "@attrs-ts/transformer": workspace:*
      "@eslint/js": ^9.39.5
      "@hono/node-server": ^2.1.13
      "@hono/standard-validator": ^0.4.1
      "@js-temporal/polyfill": ^0.5.1
      "@maplibre/maplibre-gl-style-spec": 27.4.0
      "@octokit/webhooks-examples": 7.6.1
      "@octokit/webhooks-types": 7.6.1
      "@protomaps/basemaps": 5.7.2
      "@readme/oas-examples": 8.2.2
      "@standard-schema/spec": ^1.1.0
      "@swc/core": ^1.16.31
      "@swc/jest": ^0.2.39
      "@types/big.js": ^7.0.0
      "@types/geojson": ^7946.0.16
      "@vitest/coverage-v8": ^4.1.12
      ajv: ^8.20.0
      ajv-draft-04: ^1.0.0
      ajv-formats: ^3.0.1
      big.js: ^7.0.1
      class-transformer: ^0.5.1
      class-validator: ^0.15.1
      dayjs: ^1.11.23
      decimal.js: ^10.6.0
      esbuild: ^0.28.2
      eslint: ^9.39.5
      fast-check: ^4.11.1
      globals: ^17.15.0
      hono: ^4.13.27
      immer: ^11.0.0
      immutable: ^5.2.1
      jest: ^30.5.2
      mobx: ^7.1.8
      pino: ^10.4.0
      openapi-types: 12.1.3
      playwright-core: ^1.66.1
      prettier: ^3.10.3
      publint: ^0.3.25
      reflect-metadata: ^0.2.2
      rollup: ^4.71.1
      temporal-polyfill: ^1.0.9
      stripe: 23.4.0
      ts-jest: ^29.4.15
      ts-patch: 4.0.1
      typescript-eslint: ^8.76.0
      valibot: ^1.6.0
      vite: ^8.4.4
      vitest: ^4.1.12
      vue: ^3.5.48
      webpack: ^5.114.1
      yaml: ^2.9.1
      zod: ^4.6.7
  # It loads TypeScript without declaring it, and would get the workspace's 6 in the folder that is meant for 5.9.
  ts-patch@3:
    peerDependencies:
      typescript: "5"
