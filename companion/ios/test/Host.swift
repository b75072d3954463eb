import Foundation

/// The companion with no UIKit. It dials the port given, and prints each style that it would show.
/// With no port, it answers each line of its input.
@main struct Host {
    @MainActor static func main() async throws {
        var app = App.current
        app.controllersStyleBar = ProcessInfo.processInfo.environment["LEGACY_PLIST"] == nil
        guard let port = CommandLine.arguments.dropFirst().first.flatMap({ Int($0) }) else {
            return answerLines(Session(app: app) { _ in })
        }
        let session = Session(app: app) { style in
            let scrim = style.statusScrim.map { JSON.array([$0.red, $0.green, $0.blue, $0.alpha].map(JSON.number)) }
            let shown = JSON(["statusIcons": style.statusIcons.map { .string($0.rawValue) }, "statusScrim": scrim])
            say(shown)
        }
        Dialler(session: session, port: port).dial()
        try await Task.sleep(nanoseconds: 600_000_000_000)
    }

    @MainActor static func answerLines(_ session: Session) {
        say(session.hello)
        while let line = readLine() {
            let outcome = session.receive(line)
            if let reply = outcome.reply { say(reply) }
            if outcome.hangUp { [.string("closed"), session.hello].forEach(say) }
        }
    }

    static func say(_ value: JSON) {
        FileHandle.standardOutput.write(Data("\(value.text)\n".utf8))
    }
}
