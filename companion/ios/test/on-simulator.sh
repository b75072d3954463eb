#!/usr/bin/env bash
# On a Mac: builds SheetApp with the companion, runs it in the booted simulator given, and has Edgewise restyle it.
set -euo pipefail
udid=$1
cd "$(dirname "$0")/../../.."
app="$(mktemp -d)/SheetApp.app"
mkdir "$app"

xcrun --sdk iphonesimulator swiftc -DDEBUG -parse-as-library -target "$(uname -m)-apple-ios16.0-simulator" \
  companion/ios/Sources/Edgewise/*.swift companion/ios/test/SheetApp.swift -o "$app/SheetApp"
plutil -convert xml1 -o "$app/Info.plist" - <<'JSON'
{"CFBundleIdentifier": "dev.edgewise.sheet", "CFBundleExecutable": "SheetApp", "CFBundleName": "SheetApp",
 "CFBundleVersion": "1", "CFBundleShortVersionString": "1", "UILaunchScreen": {},
 "UIApplicationSceneManifest": {"UIApplicationSupportsMultipleScenes": false}}
JSON
codesign --sign - "$app"
xcrun simctl install "$udid" "$app"
xcrun simctl launch "$udid" dev.edgewise.sheet

# The last capture is the one with the style pushed.
pushed() { node dist/cli/edgewise.js push --device "$udid" --wait 60 --fail-on never --format json "$@" | jq '.captures[-1].statusBar'; }
pushed --status-icons dark | jq -e '.icons == "dark" and .verdict == "pass"'
pushed --status-icons light --status-scrim 000000:0.8 | jq -e '.icons == "light" and .verdict == "pass"'
