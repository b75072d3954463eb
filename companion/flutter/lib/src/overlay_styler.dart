import 'dart:io';

import 'package:flutter/rendering.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import 'fields.dart';
import 'layers.dart';
import 'session.dart';

/// Lays a pushed style over the app's own.
///
/// An AppBar's style is sent as each frame is composited. SystemChrome passes on only the last
/// call before the next microtask, so a call at the end of the same frame wins, without flicker.
class OverlayStyler {
  OverlayStyler(this._binding) {
    // These run in the order added, so this one follows the renderer's.
    _binding.addPersistentFrameCallback((_) => _update());
  }

  final WidgetsBinding _binding;
  final _layers = Layers();
  final _isOurs = Expando<bool>();

  void show(Json style) {
    _learnOwnStyle();
    _layers.push(style);
    _send();
    _binding.scheduleFrame();
  }

  void _update() {
    _learnOwnStyle();
    if (_layers.isPushing) _send();
  }

  void _learnOwnStyle() {
    // ignore: invalid_use_of_visible_for_testing_member
    final latest = SystemChrome.latestStyle;
    if (latest != null && _isOurs[latest] == null) _layers.learn(top: _fieldsOf(latest));
    // Ours hides what the regions ask for, so look where Flutter does: mid-bar, in physical pixels.
    for (final view in _binding.renderViews) {
      final size = view.flutterView.physicalSize;
      final padding = view.flutterView.padding;
      SystemUiOverlayStyle? at(double y) =>
          view.debugLayer?.find<SystemUiOverlayStyle>(Offset(size.width / 2, y));
      final top = at(padding.top / 2);
      final bottom = Platform.isAndroid ? at(size.height - 1 - padding.bottom / 2) : null;
      _layers.learn(top: _fieldsOf(top), bottom: _fieldsOf(bottom));
    }
  }

  void _send() {
    final values = _layers.shown.map((field, value) => MapEntry(field, _decode(value)));
    final statusIcons = values['statusIcons'] as Brightness?;
    final style = SystemUiOverlayStyle(
      // Android's field names the icons, and iOS's the background.
      statusBarIconBrightness: statusIcons,
      statusBarBrightness: _opposite(statusIcons),
      statusBarColor: values['statusColor'] as Color?,
      systemStatusBarContrastEnforced: values['statusContrastEnforced'] as bool?,
      systemNavigationBarIconBrightness: values['navigationIcons'] as Brightness?,
      systemNavigationBarColor: values['navigationColor'] as Color?,
      systemNavigationBarDividerColor: values['dividerColor'] as Color?,
      systemNavigationBarContrastEnforced: values['navigationContrastEnforced'] as bool?,
    );
    _isOurs[style] = true;
    SystemChrome.setSystemUIOverlayStyle(style);
  }
}

Json? _fieldsOf(SystemUiOverlayStyle? style) {
  if (style == null) return null;
  return {
    'statusIcons': Platform.isIOS ? _opposite(style.statusBarBrightness) : style.statusBarIconBrightness,
    'statusColor': style.statusBarColor,
    'statusContrastEnforced': style.systemStatusBarContrastEnforced,
    'navigationIcons': style.systemNavigationBarIconBrightness,
    'navigationColor': style.systemNavigationBarColor,
    'dividerColor': style.systemNavigationBarDividerColor,
    'navigationContrastEnforced': style.systemNavigationBarContrastEnforced,
  };
}

/// The app's own values are Flutter's already.
Object? _decode(Object? value) => switch (value) {
  'light' => Brightness.light,
  'dark' => Brightness.dark,
  final String color => Color(argbOf(color)),
  _ => value,
};

Brightness? _opposite(Brightness? brightness) => switch (brightness) {
  Brightness.light => Brightness.dark,
  Brightness.dark => Brightness.light,
  null => null,
};
