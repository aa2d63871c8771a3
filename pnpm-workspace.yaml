packages:
  - packages/*
  - apps/*
  - tools/*
  - examples

catalog:
  '@types/node': ^20.19.0
  esbuild: ^0.28.0
  fast-check: ^4.0.0
  typescript: ~6.0.0
  vite: ^8.0.0
  vitest: ^4.1.0

# esbuild ships its binary in an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild

# It imports TypeScript undeclared, and would otherwise get whichever version happens to be hoisted.
packageExtensions:
  dependency-cruiser:
    peerDependencies:
      typescript: '*'
