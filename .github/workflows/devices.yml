name: Devices

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  android-emulator:
    strategy:
      fail-fast: false
      matrix:
        api: [29, 34, 36]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      ANDROID_SERIAL: emulator-5554
      EDGEWISE_DEVICE_TIMEOUT: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Let the emulator use KVM
        run: sudo chmod 666 /dev/kvm
      - uses: reactivecircus/android-emulator-runner@v2
        with:
          api-level: ${{ matrix.api }}
          target: google_apis
          arch: x86_64
          profile: pixel_6
          # Settings rotates and follows the theme, which the launcher does not.
          script: |
            adb shell wm dismiss-keyguard
            adb shell am start -W -a android.settings.SETTINGS
            npm run test:device || { node dist/cli/edgewise.js doctor --bundle bundle; exit 1; }
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: bundle-api-${{ matrix.api }}
          path: bundle

  ios-simulator:
    runs-on: macos-latest
    timeout-minutes: 45
    env:
      EDGEWISE_DEVICE_TIMEOUT: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Boot an iPhone and open Settings
        run: |
          UDID=$(xcrun simctl list devices available -j | jq -r '[.devices[][] | select(.name | test("^iPhone [0-9]"))] | last | .udid')
          echo "UDID=$UDID" >> "$GITHUB_ENV"
          xcrun simctl bootstatus "$UDID" -b
          xcrun simctl launch "$UDID" com.apple.Preferences
      - run: npm run test:device

  ios-companion:
    runs-on: macos-latest
    timeout-minutes: 45
    env:
      EDGEWISE_DEVICE_TIMEOUT: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Build the package with UIKit
        working-directory: companion/ios
        run: |
          for configuration in Debug Release; do
            xcodebuild build -scheme Edgewise -configuration "$configuration" -destination 'generic/platform=iOS Simulator'
          done
      - name: Check the protocol on Apple's Foundation
        run: npx vitest run -c test/companion/checks/vitest.config.ts ios.check
      - name: Restyle an app in a simulator
        run: |
          UDID=$(xcrun simctl list devices available -j | jq -r '[.devices[][] | select(.name | test("^iPhone [0-9]"))] | last | .udid')
          xcrun simctl bootstatus "$UDID" -b
          companion/ios/test/on-simulator.sh "$UDID"
