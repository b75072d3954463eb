/// Each style field: what a valid value is, and Flutter's first API level for it.
const fields = <String, (bool Function(Object?), int)>{
  'statusIcons': (_isShade, 23),
  'navigationIcons': (_isShade, 26),
  'statusColor': (_isColor, 23),
  'navigationColor': (_isColor, 26),
  'dividerColor': (_isColor, 28),
  'statusContrastEnforced': (_isSwitch, 29),
  'navigationContrastEnforced': (_isSwitch, 29),
  'statusScrim': (_isScrim, 21),
  'navigationScrim': (_isScrim, 21),
  'edgeToEdge': (_isSwitch, 21),
  'statusVisible': (_isSwitch, 21),
  'navigationVisible': (_isSwitch, 21),
};

bool _isShade(Object? value) => value == 'light' || value == 'dark';

bool _isSwitch(Object? value) => value is bool;

bool _isColor(Object? value) =>
    value is String && RegExp(r'^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$').hasMatch(value);

bool _isScrim(Object? value) => switch (value) {
  {'color': final String color, 'alpha': final num alpha} =>
    color.length == 7 && _isColor(color) && alpha >= 0 && alpha <= 1,
  _ => false,
};

/// The protocol puts the alpha last, and Flutter first.
int argbOf(String color) {
  final rgba = '${color}ff';
  return int.parse(rgba.substring(7, 9) + rgba.substring(1, 7), radix: 16);
}

/// Null where no scrim is pushed. The alpha is rounded up, since a recommended scrim is the lightest that passes.
int? argbOfScrim(Object? scrim) => switch (scrim) {
  {'color': final String color, 'alpha': final num alpha} =>
    (alpha * 255).ceil() * 0x1000000 + argbOf('${color}00'),
  _ => null,
};

/// Why [field] would do nothing, or null if it works.
String? obstacleTo(String field, {required bool ios, int? apiLevel}) {
  final minApiLevel = fields[field]?.$2;
  if (minApiLevel == null) {
    return 'This companion does not know the field. Update it.';
  }
  if (field == 'edgeToEdge' || field.endsWith('Visible')) {
    return "Flutter cannot read the app's SystemUiMode, so a change could not be undone.";
  }
  if (ios) {
    final works = field == 'statusIcons' || field.endsWith('Scrim');
    return works ? null : 'iOS has no such setting.';
  }
  if (apiLevel == null) return null;
  if (apiLevel < minApiLevel) {
    return 'Flutter has this from API $minApiLevel, and the device runs API $apiLevel.';
  }
  return apiLevel >= 35 && field.endsWith('Color')
      ? 'From Android 15 Flutter does not set bar colours. Use a scrim.'
      : null;
}
