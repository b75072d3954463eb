import * as z from 'zod';
import { UserError } from '../model/errors';
import { edgesSchema } from '../model/geometry';
import { fieldResultsSchema, styleSchema } from '../model/style';

export const PROTOCOL_VERSION = 1;
export const COMPANION_PORT = 8347;
export const MAX_MESSAGE_BYTES = 65_536;

const id = z.number().int().min(0);
const text = z.string().max(1000);

/** By style field. Keys are plain strings so that a later companion may know more fields than we do. */
const capabilitiesSchema = z.record(text, z.object({ supported: z.boolean(), reason: text.optional() }));
/** The companion's first message. */
export const helloSchema = z.object({
  type: z.literal('hello'),
  protocol: z.literal(PROTOCOL_VERSION),
  app: z.object({ id: text, name: text.optional() }),
  /** `android`, `react-native`, `flutter`, `ios`, or another companion's own name. */
  framework: text,
  platform: z.enum(['android', 'ios']),
  /** The simulator's UDID, where the app can learn it. */
  deviceId: text.optional(),
  apiLevel: z.number().int().optional(),
  targetSdk: z.number().int().optional(),
  capabilities: capabilitiesSchema,
});

/** Answers `apply` and `reset` by `id`. Without one it reports a change, such as a new activity. */
const stateSchema = z.object({
  type: z.literal('state'),
  id: id.optional(),
  /** The fields that the companion is overriding now. */
  style: styleSchema,
  fields: fieldResultsSchema.optional(),
  capabilities: capabilitiesSchema.optional(),
  insets: z.record(text, edgesSchema).optional(),
});

const errorSchema = z.object({
  type: z.literal('error'),
  id: id.optional(),
  /** `malformed`, `too-large`, `unsupported-version`, `unknown-type` or `failed`. */
  code: text,
  message: text,
});

const fromCompanionSchema = z.discriminatedUnion('type', [helloSchema, stateSchema, errorSchema]);

export const fromDesktopSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hello'), protocol: z.number().int() }),
  /** Replaces the style pushed before it. */
  z.object({ type: z.literal('apply'), id, style: styleSchema }),
  z.object({ type: z.literal('reset'), id }),
  errorSchema,
]);

export type Hello = z.infer<typeof helloSchema>;
export type Capabilities = z.infer<typeof capabilitiesSchema>;
export type CompanionState = z.infer<typeof stateSchema>;
export type FromCompanion = z.infer<typeof fromCompanionSchema>;
export type FromDesktop = z.infer<typeof fromDesktopSchema>;

export class ProtocolError extends UserError {
  readonly code: 'malformed' | 'too-large' | 'unsupported-version';

  constructor(code: ProtocolError['code'], message: string) {
    super(message);
    this.code = code;
  }
}

const envelopeSchema = z.object({ type: z.string(), protocol: z.unknown().optional() });

function malformed(detail: string): ProtocolError {
  return new ProtocolError(
    'malformed',
    `The companion sent a message that Edgewise cannot read (${detail}). Update the companion and restart the app.`,
  );
}

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    throw malformed('it is not JSON');
  }
}

/** Null for a type that this release does not know, which a later companion is free to send. */
export function parseFromCompanion(line: string): FromCompanion | null {
  const json = parseJson(line);
  const envelope = envelopeSchema.safeParse(json).data;
  if (!envelope) throw malformed('it has no type');
  if (!['hello', 'state', 'error'].includes(envelope.type)) return null;
  const { type, protocol } = envelope;
  if (type === 'hello' && typeof protocol === 'number' && protocol !== PROTOCOL_VERSION) {
    throw new ProtocolError(
      'unsupported-version',
      `The companion speaks protocol ${protocol} and this Edgewise speaks ${PROTOCOL_VERSION}. Update the older of the two.`,
    );
  }
  const parsed = fromCompanionSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw malformed(`its ${parsed.error.issues[0]?.path.join('.').slice(0, 80) ?? 'content'} is wrong`);
}
