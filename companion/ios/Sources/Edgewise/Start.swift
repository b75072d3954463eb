#if DEBUG && os(iOS)
import UIKit

@MainActor private var dialler: Dialler?

/// Lets Edgewise try status-bar styles in this app. Call it once, at launch.
@MainActor public func startEdgewise() {
    guard dialler == nil else { return }
    let overlay = Overlay()
    dialler = Dialler(session: Session(app: .current, show: { overlay.show($0) }))
    dialler?.dial()
}
#else
/// Outside a debug build for iOS, this is all that the package holds.
@inlinable @MainActor public func startEdgewise() {}
#endif
