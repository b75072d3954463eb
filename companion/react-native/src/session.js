/** @import { Bars, Identity, Outcome } from './types' */
const { FIELDS, isObject } = require('./style');

const PROTOCOL = 1;
const MAX_MESSAGE_BYTES = 65536;
/** With the length of a name, this keeps an answer within the size limit whatever was asked. */
const MAX_UNKNOWN_FIELDS = 64;
const MAX_FIELD_LENGTH = 64;

/** @type {(field: string, bars: Bars) => string | undefined} */
function obstacleTo(field, bars) {
  if (!FIELDS.has(field)) return 'This companion does not know the field. Update it.';
  return FIELDS.get(field)?.obstacle ?? bars.obstacleTo(field);
}

/** @param {Bars} bars */
function capabilitiesOf(bars) {
  return Object.fromEntries(
    Array.from(FIELDS.keys(), (field) => {
      const reason = obstacleTo(field, bars);
      return [field, { supported: !reason, reason }];
    }),
  );
}

/** @type {(identity: Identity, bars: Bars) => object} */
function hello(identity, bars) {
  const introduction = { type: 'hello', protocol: PROTOCOL, framework: 'react-native' };
  return { ...introduction, ...identity, capabilities: capabilitiesOf(bars) };
}

/** @type {(code: string, message: string, id?: number) => Outcome} */
const refusal = (code, message, id) => ({ reply: { type: 'error', id, code, message } });

/** @type {(detail: string, id?: number) => Outcome} */
const malformed = (detail, id) =>
  refusal('malformed', `The message cannot be read (${detail}). Update Edgewise and the companion.`, id);

/**
 * Older Hermes has no TextEncoder.
 * @param {string} text
 */
function byteLength(text) {
  let bytes = 0;
  for (const character of text) {
    const point = character.codePointAt(0) ?? 0;
    bytes += 1 + [0x80, 0x800, 0x10000].filter((limit) => point >= limit).length;
  }
  return bytes;
}

/** @type {(text: string) => unknown} */
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** @type {(id: number, asked: unknown, bars: Bars) => Promise<Outcome>} */
async function apply(id, asked, bars) {
  if (!isObject(asked)) return malformed('it has no style', id);
  const known = Object.keys(asked).filter((field) => FIELDS.has(field));
  const wrong = known.find((field) => !FIELDS.get(field)?.isValid(asked[field]));
  if (wrong) return malformed(`its ${wrong} is wrong`, id);

  await bars.prepare(known);
  const supported = known.filter((field) => !obstacleTo(field, bars));
  const style = Object.fromEntries(supported.map((field) => [field, asked[field]]));
  bars.show(style);
  const unknown = Object.keys(asked).filter(
    (field) => !FIELDS.has(field) && field.length <= MAX_FIELD_LENGTH,
  );
  const results = [...known, ...unknown.slice(0, MAX_UNKNOWN_FIELDS)].map((field) => {
    const reason = obstacleTo(field, bars);
    return [field, { status: reason ? 'unsupported' : 'applied', reason }];
  });
  const fields = Object.fromEntries(results);
  return { reply: { type: 'state', id, style, fields, capabilities: capabilitiesOf(bars) } };
}

/**
 * Acts on one message from the desktop. Never rejects.
 * @type {(data: unknown, bars: Bars) => Promise<Outcome>}
 */
async function receive(data, bars) {
  if (typeof data !== 'string') return malformed('it is not text');
  if (data.length > MAX_MESSAGE_BYTES || byteLength(data) > MAX_MESSAGE_BYTES) {
    return { ...refusal('too-large', 'A message may hold at most 64 KB.'), hangUp: true };
  }
  const message = parseJson(data);
  if (!isObject(message)) return malformed('it is not a JSON object');
  const { type } = message;
  const id = Number.isSafeInteger(message.id) && Number(message.id) >= 0 ? Number(message.id) : undefined;

  if (typeof type !== 'string') return malformed('it has no type', id);
  if (type === 'error') return {};
  if (type === 'hello') {
    if (message.protocol === PROTOCOL) return { greeted: true };
    const mismatch = `This companion speaks protocol ${PROTOCOL} and Edgewise another. Update the older of the two.`;
    return { ...refusal('unsupported-version', mismatch), hangUp: true };
  }
  if (type !== 'apply' && type !== 'reset') {
    return refusal('unknown-type', 'This companion does not know that request. Update it.', id);
  }
  if (id === undefined) return malformed('it has no id');
  return apply(id, type === 'apply' ? message.style : {}, bars).catch((error) =>
    refusal('failed', String(error).slice(0, 500), id),
  );
}

module.exports = { hello, receive, refusal };
