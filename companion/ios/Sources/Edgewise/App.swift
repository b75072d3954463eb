#if DEBUG
import Foundation

/// The app that the companion is in.
struct App {
    var id: String
    var name: String?
    var simulator: String?
    /// Info.plist's `UIViewControllerBasedStatusBarAppearance`.
    var controllersStyleBar = true

    static var current: App {
        let info = Bundle.main.infoDictionary ?? [:]
        return App(
            id: Bundle.main.bundleIdentifier ?? "unknown",
            name: ((info["CFBundleDisplayName"] ?? info["CFBundleName"]) as? String).map { String($0.prefix(100)) },
            simulator: ProcessInfo.processInfo.environment["SIMULATOR_UDID"],
            controllersStyleBar: info["UIViewControllerBasedStatusBarAppearance"] as? Bool ?? true
        )
    }

    /// Why a field would do nothing.
    func obstacle(to field: String) -> String? {
        switch field {
        case "statusIcons", "statusVisible":
            return controllersStyleBar ? nil : "Set UIViewControllerBasedStatusBarAppearance to YES in Info.plist."
        case "statusScrim", "navigationScrim":
            return nil
        case "navigationIcons", "navigationVisible":
            return "iOS styles the home indicator itself."
        default:
            return Style.fields[field] == nil
                ? "This companion does not know the field. Update it." : "iOS has no such setting."
        }
    }
}
#endif
