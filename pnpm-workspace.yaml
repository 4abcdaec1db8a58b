packages:
  - packages/*
  - agent
  - apps/*

onlyBuiltDependencies:
  - esbuild
  - i2c-bus
  - koffi

# Its script only checks for the binaries that it ships.
ignoredBuiltDependencies:
  - "@julusian/midi"
