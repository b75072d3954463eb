#if DEBUG && os(iOS)
import UIKit

/// Shows a style from a clear window above the app's. UIKit takes the status bar's look from the topmost full-screen
/// window, so this wins over containers, sheets and SwiftUI alike, and taking it away is all the undoing there is.
@MainActor final class Overlay {
    private var window: UIWindow?

    func show(_ style: Style) {
        window?.isHidden = true
        window = nil
        let scenes = UIApplication.shared.connectedScenes.compactMap { $0 as? UIWindowScene }
        let scene = scenes.first { $0.activationState == .foregroundActive } ?? scenes.first
        guard style != Style(), let scene else { return }
        let overlay = UIWindow(windowScene: scene)
        overlay.windowLevel = UIWindow.Level.alert + 1
        overlay.isUserInteractionEnabled = false
        overlay.rootViewController = OverlayController(style: style)
        overlay.isHidden = false
        window = overlay
    }
}

private final class OverlayController: UIViewController {
    private let style: Style

    init(style: Style) {
        self.style = style
        super.init(nibName: nil, bundle: nil)
    }

    required init?(coder: NSCoder) {
        return nil
    }

    override func viewDidLoad() {
        super.viewDidLoad()
        add(style.statusScrim, from: view.topAnchor, to: view.safeAreaLayoutGuide.topAnchor)
        add(style.navigationScrim, from: view.safeAreaLayoutGuide.bottomAnchor, to: view.bottomAnchor)
    }

    override var preferredStatusBarStyle: UIStatusBarStyle {
        if let shade = style.statusIcons { return shade == .dark ? .darkContent : .lightContent }
        return appController { $0.childForStatusBarStyle }?.preferredStatusBarStyle ?? .default
    }

    override var prefersStatusBarHidden: Bool {
        if let visible = style.statusVisible { return !visible }
        return appController { $0.childForStatusBarHidden }?.prefersStatusBarHidden ?? false
    }

    override var supportedInterfaceOrientations: UIInterfaceOrientationMask {
        appController { _ in nil }?.supportedInterfaceOrientations ?? .all
    }

    /// The controller that UIKit would ask if this window were not there.
    private func appController(child: (UIViewController) -> UIViewController?) -> UIViewController? {
        let windows = viewIfLoaded?.window?.windowScene?.windows ?? []
        var front = windows.last { !$0.isHidden && $0.windowLevel == .normal }?.rootViewController
        var presented = front?.presentedViewController
        while let next = presented {
            if next.modalPresentationStyle == .fullScreen || next.modalPresentationCapturesStatusBarAppearance {
                front = next
            }
            presented = next.presentedViewController
        }
        while let container = front, let next = child(container) { front = next }
        return front
    }

    private func add(_ scrim: Scrim?, from top: NSLayoutYAxisAnchor, to bottom: NSLayoutYAxisAnchor) {
        guard let scrim else { return }
        let band = UIView()
        band.backgroundColor = UIColor(
            red: CGFloat(scrim.red), green: CGFloat(scrim.green), blue: CGFloat(scrim.blue), alpha: CGFloat(scrim.alpha))
        band.translatesAutoresizingMaskIntoConstraints = false
        view.addSubview(band)
        NSLayoutConstraint.activate([
            band.topAnchor.constraint(equalTo: top),
            band.bottomAnchor.constraint(equalTo: bottom),
            band.leadingAnchor.constraint(equalTo: view.leadingAnchor),
            band.trailingAnchor.constraint(equalTo: view.trailingAnchor),
        ])
    }
}
#endif
