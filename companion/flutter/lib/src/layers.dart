import 'session.dart';

/// What a Flutter app shows where it has set nothing. The engine cannot be asked.
const _defaults = <String, Object?>{
  'statusIcons': 'light',
  'navigationIcons': 'light',
  'statusColor': '#00000040',
  'navigationColor': '#000000',
  'dividerColor': '#00000000',
  'statusContrastEnforced': false,
  'navigationContrastEnforced': true,
};

/// A pushed style over the app's own, by the protocol's field names. It knows nothing of Flutter.
class Layers {
  /// Gathered over time, since a field left null keeps its earlier value.
  final Json _own = {};
  Json _pushed = {};

  bool get isPushing => _pushed.isNotEmpty;

  /// What to send: every field that was ever pushed is there, so that undoing it takes effect.
  Json get shown => {..._own, ..._pushed};

  void push(Json style) {
    _pushed = {for (final field in style.keys.where(_defaults.containsKey)) field: style[field]};
    for (final field in _pushed.keys) {
      _own[field] ??= _defaults[field];
    }
  }

  /// Notes what the app asks for behind each bar. As in Flutter, one style alone speaks for both.
  void learn({Json? top, Json? bottom}) {
    for (final field in _defaults.keys) {
      final value = (field.startsWith('status') ? top ?? bottom : bottom ?? top)?[field];
      if (value != null) _own[field] = value;
    }
  }
}
