#if DEBUG
/// The fields that iOS can show. Nil leaves the app's own value.
struct Style: Equatable {
    var statusIcons: Shade?
    var statusVisible: Bool?
    var statusScrim: Scrim?
    var navigationScrim: Scrim?

    enum Shade: String {
        case light, dark
    }

    enum Kind {
        case shade, color, scrim, flag

        func admits(_ value: JSON) -> Bool {
            switch self {
            case .shade: return value.string.flatMap(Shade.init) != nil
            case .color: return [6, 8].contains(hexDigits(of: value)?.count)
            case .scrim: return Scrim(value) != nil
            case .flag: return value.bool != nil
            }
        }
    }

    static let fields: [String: Kind] = [
        "statusIcons": .shade, "navigationIcons": .shade,
        "statusColor": .color, "navigationColor": .color, "dividerColor": .color,
        "statusContrastEnforced": .flag, "navigationContrastEnforced": .flag,
        "statusScrim": .scrim, "navigationScrim": .scrim,
        "edgeToEdge": .flag, "statusVisible": .flag, "navigationVisible": .flag,
    ]

    init(_ values: [String: JSON] = [:]) {
        statusIcons = values["statusIcons"]?.string.flatMap(Shade.init)
        statusVisible = values["statusVisible"]?.bool
        statusScrim = values["statusScrim"].flatMap(Scrim.init)
        navigationScrim = values["navigationScrim"].flatMap(Scrim.init)
    }
}

/// In sRGB, each from 0 to 1.
struct Scrim: Equatable {
    let red, green, blue, alpha: Double

    init?(_ value: JSON) {
        guard let digits = value["color"].flatMap(hexDigits), digits.count == 6, let rgb = Int(digits, radix: 16),
            let alpha = value["alpha"]?.number, (0...1).contains(alpha)
        else { return nil }
        red = Double(rgb >> 16) / 255
        green = Double(rgb >> 8 & 255) / 255
        blue = Double(rgb & 255) / 255
        self.alpha = alpha
    }
}

private func hexDigits(of color: JSON) -> Substring? {
    guard let text = color.string, text.first == "#" else { return nil }
    return text.dropFirst().allSatisfy { $0.isASCII && $0.isHexDigit } ? text.dropFirst() : nil
}
#endif
