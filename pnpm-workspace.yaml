packages:
  - packages/*

# Makes `pnpm start` and `pnpm test` install first on a fresh clone.
verifyDepsBeforeRun: install
# Any pnpm 10 will do; the version in package.json is there for turbo.
managePackageManagerVersions: false
# The ECP5 router is an optional peer, which only its users install.
autoInstallPeers: false
# Both ship prebuilt binaries.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
