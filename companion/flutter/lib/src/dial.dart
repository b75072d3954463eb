import 'dart:async';
import 'dart:convert';
import 'dart:io';

import 'identity.dart';
import 'session.dart';

const _redial = Duration(seconds: 2);
const _helloTimeout = Duration(seconds: 10);

/// Stays connected to Edgewise whenever it is there, and silent when it is not.
Future<void> keepDialling(void Function(Json style) show, {int port = 8347}) async {
  final identity = await identify();
  while (true) {
    try {
      final socket = await WebSocket.connect('ws://127.0.0.1:$port').timeout(_helloTimeout);
      await _converse(socket, Session(identity: identity, show: show));
    } on Exception {
      // Edgewise is not running, which is no news.
    }
    show({});
    await Future<void>.delayed(_redial);
  }
}

Future<void> _converse(WebSocket socket, Session session) async {
  final ended = Completer<void>();
  void end() {
    if (!ended.isCompleted) ended.complete();
  }

  void send(Json? message) {
    if (message != null && socket.readyState == WebSocket.open) {
      socket.add(jsonEncode(message));
    }
  }

  final silence = Timer(_helloTimeout, () {
    if (session.greeted) return;
    send(session.error('failed', 'The desktop did not answer hello within 10 s.'));
    end();
  });
  socket.listen(
    (Object? data) {
      if (ended.isCompleted) return;
      send(session.receive(data));
      if (session.mustClose) end();
    },
    onError: (Object _) => end(),
    onDone: end,
  );
  send(session.hello);
  await ended.future;
  silence.cancel();
  socket.close().ignore();
}
