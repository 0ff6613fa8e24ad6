appId: app.ballast.desktop
artifactName: ${name}-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  output: dist
  buildResources: resources
publish: null

# better-sqlite3 ships Node-API binaries, which need no rebuild.
npmRebuild: false
electronLanguages: [en-US, en]
files:
  - out/{main,preload,renderer}/**
  - resources/icon.png
  - LICENSE
  - '!**/*.{map,ts,mts,cts,md}'
  - '!node_modules/better-sqlite3/{deps,src,binding.gyp}'
  - '!node_modules/{commander,node-addon-api,zod}'
  - '!node_modules/write-excel-file/{bundle,commonjs,docs}'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

extraMetadata:
  # The deb target insists on a home page, and Ballast has none. This name is reserved and never resolves.
  homepage: https://ballast.invalid

# Each system names its own SQLite binary, since ${platform} is that of the machine that builds.
# A list of exclusions alone would take in the whole project, so each also names package.json.
linux:
  target: [deb, AppImage]
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(linux-${arch}).node']
  # `ballast` is the command line.
  executableName: ballast-desktop
  category: Office;Finance
  maintainer: The Ballast contributors
  synopsis: Offline portfolio workstation
deb:
  # This replaces electron-builder's list, which lacks the first two. Where libasound2 is only a virtual
  # package, apt may otherwise choose an OSS emulation that lacks symbols.
  depends:
    - libasound2t64 | libasound2
    - libgbm1
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
  recommends: []
toolsets:
  # The legacy runtime needs libfuse2, which Ubuntu no longer installs, and starts the app with --no-sandbox.
  appimage: 1.0.3
appImage:
  executableArgs: []

win:
  target: nsis
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}).node']
nsis:
  oneClick: false

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}).node']
  category: public.app-category.finance
