/** @import { Bars, Identity, Outcome } from './types' */
const { hello, receive, refusal } = require('./session');

const REDIAL_MS = 2000;
const HELLO_TIMEOUT_MS = 10000;

/**
 * Stays connected to Edgewise whenever it is there, and silent when it is not.
 * @param {() => WebSocket} open
 * @param {Identity} identity
 * @param {Bars} bars
 */
function keepDialling(open, identity, bars) {
  const socket = open();
  let isOpen = false;
  // One thing at a time, so that a style that was slow to show cannot outlast its undoing.
  let queue = Promise.resolve();

  /** @param {Outcome} outcome */
  function act(outcome) {
    if (outcome.reply && isOpen) socket.send(JSON.stringify(outcome.reply));
    if (outcome.greeted) clearTimeout(silence);
    if (outcome.hangUp) hangUp();
  }

  /** It does not wait for the close event, which a silent peer never sends. */
  function hangUp() {
    if (!socket.onclose) return;
    isOpen = false;
    clearTimeout(silence);
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    queue.then(() => {
      setTimeout(() => keepDialling(open, identity, bars), REDIAL_MS);
      bars.show({});
    });
  }

  const silence = setTimeout(
    () => act({ ...refusal('failed', 'The desktop did not answer hello within 10 s.'), hangUp: true }),
    HELLO_TIMEOUT_MS,
  );
  socket.onopen = () => {
    isOpen = true;
    act({ reply: hello(identity, bars) });
  };
  socket.onmessage = ({ data }) => {
    queue = queue
      .then(() => receive(data, bars))
      .then(act)
      .catch(hangUp);
  };
  socket.onclose = hangUp;
  // Edgewise is not running, which is no news. A close follows.
  socket.onerror = () => undefined;
}

module.exports = { keepDialling };
