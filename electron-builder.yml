# Build first, then `npx electron-builder --publish never`. Installers go to release/.
appId: app.headwater.studio
productName: Headwater
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: main/desktop/icon.png
directories:
  output: release

# Each bundle holds its dependencies, so no package is copied or rebuilt.
npmRebuild: false
files:
  - dist/**
  - "!dist/cli*"
  - samples/**
  - "!samples/**/*.test.*"
  - LICENSE

# What a worker thread or the system reads has to be a real file. See main/host/installation.ts.
asarUnpack:
  - dist/worker.cjs
  - dist/reader/**
  - dist/icon.png
  - samples/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature that Apple silicon insists on.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: fld
    name: Fluid document
    description: Fluid document
    mimeType: text/x-fluid
    role: Editor

linux:
  target: [AppImage, tar.gz]
  category: Science

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.productivity

win:
  target: nsis

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  # electron-builder registers file types only for an installation that is for all users.
  perMachine: true
