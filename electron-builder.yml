appId: dev.edgewise.app
productName: Edgewise
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: resources
icon: resources/icon.png

files:
  - dist/electron/**
  - dist/renderer/**
  - LICENSE
  # The same decoder, compiled to JavaScript and in other wrappings.
  - '!**/node_modules/libheif-js/{libheif/**,libheif-wasm/*.mjs,libheif-wasm/*.wasm}'
# A shared library or a worker's script cannot be loaded from inside the archive.
asarUnpack:
  - '**/node_modules/sharp/**/*'
  - '**/node_modules/@img/**/*'
  - '**/node_modules/@emnapi/**/*'
  - '**/node_modules/tslib/**/*'
  # Under the LGPL, so the user must be able to replace it.
  - '**/node_modules/libheif-js/**/*'
# sharp ships prebuilt against Node-API, which needs no rebuild for Electron.
npmRebuild: false
afterPack: scripts/keep-one-sharp.js

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Setting a fuse breaks the signature, without which an Apple-silicon Mac will not start the app.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: edgewise
    name: Edgewise audit
    description: Edgewise audit
    mimeType: application/x-edgewise
    role: Editor

mac:
  # As Electron itself needs.
  minimumSystemVersion: '13.0'
  category: public.app-category.developer-tools
  target:
    - target: dmg
      arch: [arm64, x64]

win:
  target: nsis

nsis:
  # File types are registered only by an install for all users.
  perMachine: true
  oneClick: false

linux:
  category: Development
  executableName: edgewise-app
  # Names the launcher after package.json's desktopName, by which the desktop matches the window to it.
  syncDesktopName: true
  maintainer: The Edgewise maintainers
  synopsis: Contrast inspector for the system bars of mobile apps
  target: [AppImage, deb]
