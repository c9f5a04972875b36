name: Desktop

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      # Makes a missing binary a failure, not a skip.
      HEADWATER_REQUIRE_ELECTRON: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm run build
      - name: Fetch Electron's binary
        run: node node_modules/electron/install.js

      - name: Test the real app, in a virtual display
        if: runner.os == 'Linux'
        run: |
          # Ubuntu keeps the namespaces that Chromium's sandbox needs from programs that it does not know.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum npx playwright test e2e/desktop/electron.spec.ts
      - name: Test the real app
        if: runner.os != 'Linux'
        run: npx playwright test e2e/desktop/electron.spec.ts

      - name: Build the installers
        run: npx electron-builder --publish never
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: headwater-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.tar.gz
            release/*.dmg
            release/*.exe
