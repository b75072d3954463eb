import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

import 'fields.dart';
import 'session.dart';

/// Paints the pushed scrims over [child], behind the bars. It takes no touch and moves nothing.
class Scrims extends StatelessWidget {
  const Scrims({super.key, required this.pushed, required this.child});

  final ValueListenable<Json> pushed;
  final Widget child;

  @override
  Widget build(BuildContext context) =>
      CustomPaint(foregroundPainter: _Painter(pushed, MediaQuery.viewPaddingOf(context)), child: child);
}

class _Painter extends CustomPainter {
  _Painter(this.pushed, this.bars) : super(repaint: pushed);

  final ValueListenable<Json> pushed;
  final EdgeInsets bars;

  @override
  void paint(Canvas canvas, Size size) {
    _fill(canvas, 'statusScrim', Rect.fromLTWH(0, 0, size.width, bars.top));
    _fill(canvas, 'navigationScrim', Rect.fromLTWH(0, size.height - bars.bottom, size.width, bars.bottom));
  }

  void _fill(Canvas canvas, String field, Rect band) {
    final argb = argbOfScrim(pushed.value[field]);
    if (argb != null) canvas.drawRect(band, Paint()..color = Color(argb));
  }

  @override
  bool shouldRepaint(_Painter oldDelegate) => oldDelegate.bars != bars;
}
