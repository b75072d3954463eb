import 'dart:convert';

import '../lib/src/dial.dart';
import '../lib/src/fields.dart';
import '../lib/src/layers.dart';

/// The companion with no Flutter: it dials the port given, and prints each style that it would show.
/// The app has light status icons at the top, and a sheet that asks for dark ones and dark buttons.
Future<void> main(List<String> arguments) {
  final layers = Layers();
  layers.learn(top: {'statusIcons': 'light'}, bottom: {'statusIcons': 'dark', 'navigationIcons': 'dark'});
  return keepDialling((style) {
    layers.push(style);
    print(jsonEncode({...layers.shown, 'statusScrim': argbOfScrim(style['statusScrim'])}));
  }, port: int.parse(arguments.single));
}
