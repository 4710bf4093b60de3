packages:
  - apps/*
  - packages/*
  - tooling/*

# Each of these ships a prebuilt binary or needs no build, so no install script ever runs.
ignoredBuiltDependencies:
  - argon2
  - bcrypt
  - esbuild
  - msw
