import SwiftUI

/// The hard case: a white page, presented over a container, in an app whose status icons are white.
@main struct SheetApp: SwiftUI.App {
    init() {
        startEdgewise()
    }

    var body: some Scene {
        WindowGroup {
            NavigationStack {
                Color.white.ignoresSafeArea().fullScreenCover(isPresented: .constant(true)) {
                    Color.white.ignoresSafeArea()
                }
            }
            .preferredColorScheme(.dark)
        }
    }
}
