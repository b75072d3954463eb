name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test-and-package:
    strategy:
      fail-fast: false
      matrix:
        # Each Mac packages for its own processor, because npm installs only that build of sharp.
        include:
          - { os: ubuntu-latest, targets: --linux }
          - { os: macos-latest, targets: --mac dmg --arm64 }
          - { os: macos-15-intel, targets: --mac dmg --x64 }
          - { os: windows-latest, targets: --win }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # What a job knowingly lacks. The corpus is not public; the stand-in phone needs a POSIX shell.
      EDGEWISE_WITHOUT: ${{ startsWith(matrix.os, 'ubuntu') && 'corpus' || 'corpus,adb,sh,ffmpeg,chromium,poppler,heif-enc,xmllint,/dev/full,Linux or Windows' }}
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y adb ffmpeg poppler-utils xvfb fonts-noto-cjk libheif-examples libheif-plugin-x265 libxml2-utils
      - run: npm ci
      - name: Download Electron
        run: node -p "require('electron')"
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - if: runner.os == 'Linux'
        run: npm run test:slow
      # A .deb must name a home page.
      - run: npm run package -- ${{ matrix.targets }} "-c.extraMetadata.homepage=${{ github.server_url }}/${{ github.repository }}"
        # PowerShell can drop the "--" that npm needs to pass arguments on.
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: edgewise-${{ matrix.os }}
          path: |
            release/*.dmg
            release/*.exe
            release/*.AppImage
            release/*.deb
