#if DEBUG
/// The conversation with the desktop. It knows neither sockets nor UIKit.
@MainActor struct Session {
    struct Outcome {
        var reply: JSON?
        /// The desktop has answered our hello.
        var greeted = false
        var hangUp = false
    }

    static let maxMessageBytes = 65_536
    private static let version = JSON.number(1)

    let app: App
    /// Shows a style in place of the one before.
    let show: @MainActor (Style) -> Void

    var hello: JSON {
        let capabilities = Style.fields.keys.map { ($0, verdict(on: $0, "supported", .bool(true), .bool(false))) }
        return JSON([
            "type": .string("hello"),
            "protocol": Self.version,
            "app": JSON(["id": .string(app.id), "name": app.name.map(JSON.string)]),
            "framework": .string("ios"),
            "platform": .string("ios"),
            "deviceId": app.simulator.map(JSON.string),
            "capabilities": .object(Dictionary(uniqueKeysWithValues: capabilities)),
        ])
    }

    /// Acts on one message. Nil is one that was not text.
    func receive(_ text: String?) -> Outcome {
        guard let text else { return malformed("it is not text") }
        guard text.utf8.count <= Self.maxMessageBytes else {
            return refusal("too-large", "A message may hold at most 64 KB.", hangUp: true)
        }
        guard let message = JSON(text: text), case .object = message else {
            return malformed("it is not a JSON object")
        }
        let id = message["id"]?.number.flatMap { $0 >= 0 && $0 == $0.rounded() ? JSON.number($0) : nil }
        switch message["type"]?.string {
        case "hello" where message["protocol"] == Self.version:
            return Outcome(greeted: true)
        case "hello":
            let mismatch = "This companion speaks protocol 1 and Edgewise another. Update the older of the two."
            return refusal("unsupported-version", mismatch, hangUp: true)
        case "apply":
            return apply(message["style"], id: id)
        case "reset":
            return apply(.object([:]), id: id)
        case "error":
            return Outcome()
        case nil:
            return malformed("it has no type", id: id)
        default:
            return refusal("unknown-type", "This companion does not know that request. Update it.", id: id)
        }
    }

    func refusal(_ code: String, _ message: String, id: JSON? = nil, hangUp: Bool = false) -> Outcome {
        let error = JSON(["type": .string("error"), "id": id, "code": .string(code), "message": .string(message)])
        return Outcome(reply: error, hangUp: hangUp)
    }

    private func malformed(_ detail: String, id: JSON? = nil) -> Outcome {
        refusal("malformed", "The message cannot be read (\(detail)). Update Edgewise and the companion.", id: id)
    }

    private func apply(_ style: JSON?, id: JSON?) -> Outcome {
        guard id != nil else { return malformed("it has no id") }
        guard case .object(let asked)? = style else { return malformed("it has no style", id: id) }
        if let wrong = asked.first(where: { Style.fields[$0.key]?.admits($0.value) == false }) {
            return malformed("its \(wrong.key) is wrong", id: id)
        }
        let shown = asked.filter { app.obstacle(to: $0.key) == nil }
        show(Style(shown))
        let known = asked.keys.filter { Style.fields[$0] != nil }
        // Bounded, so that the answer fits the size limit whatever was asked.
        let unknown = asked.keys.filter { Style.fields[$0] == nil && $0.utf8.count <= 64 }.prefix(64)
        let fields = (known + unknown).map { ($0, verdict(on: $0, "status", .string("applied"), .string("unsupported"))) }
        let results = JSON.object(Dictionary(uniqueKeysWithValues: fields))
        return Outcome(reply: JSON(["type": .string("state"), "id": id, "style": .object(shown), "fields": results]))
    }

    private func verdict(on field: String, _ key: String, _ yes: JSON, _ no: JSON) -> JSON {
        let reason = app.obstacle(to: field)
        return JSON([key: reason == nil ? yes : no, "reason": reason.map(JSON.string)])
    }
}
#endif
