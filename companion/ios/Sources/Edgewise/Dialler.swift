#if DEBUG
import Foundation
#if canImport(FoundationNetworking)
import FoundationNetworking
#endif

/// Stays connected to Edgewise whenever it is there.
@MainActor final class Dialler {
    private static let redialNanoseconds: UInt64 = 2_000_000_000
    private static let helloNanoseconds: UInt64 = 10_000_000_000

    private let session: Session
    private var request: URLRequest
    private let network = URLSession(configuration: .ephemeral)

    init(session: Session, port: Int = 8347) {
        self.session = session
        request = URLRequest(url: URL(string: "ws://127.0.0.1:\(port)")!)
        #if canImport(FoundationNetworking)
        // Foundation on Linux, where this is tested, would ask to keep the connection alive instead.
        request.setValue("Upgrade", forHTTPHeaderField: "Connection")
        #endif
    }

    func dial() {
        Task {
            while true {
                let socket = network.webSocketTask(with: request)
                socket.resume()
                // It throws when Edgewise quits or is not running, which is no news.
                try? await converse(on: socket)
                socket.cancel(with: .normalClosure, reason: nil)
                session.show(Style())
                try? await Task.sleep(nanoseconds: Self.redialNanoseconds)
            }
        }
    }

    private func converse(on socket: URLSessionWebSocketTask) async throws {
        let silence = Task {
            try await Task.sleep(nanoseconds: Self.helloNanoseconds)
            try? await send(session.refusal("failed", "The desktop did not answer hello within 10 s.").reply, on: socket)
            socket.cancel()
        }
        defer { silence.cancel() }
        try await send(session.hello, on: socket)
        while true {
            var text: String?
            if case .string(let received) = try await socket.receive() { text = received }
            let outcome = session.receive(text)
            if outcome.greeted { silence.cancel() }
            try await send(outcome.reply, on: socket)
            if outcome.hangUp { return }
        }
    }

    private func send(_ message: JSON?, on socket: URLSessionWebSocketTask) async throws {
        if let message { try await socket.send(.string(message.text)) }
    }
}
#endif
