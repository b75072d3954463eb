import * as z from 'zod';
import { correctionsSchema } from '../model/options';
import { deviceInfoSchema, deviceSettingsSchema } from '../model/device';
import { findingSchema } from '../model/finding';
import { helloSchema } from '../protocol/messages';
import { fieldResultsSchema, styleSchema } from '../model/style';
import { captureSchema } from '../model/capture';
import { perBar } from '../model/terms';
import { timelineSchema } from '../model/timeline';
import { DEFAULT_PREFERENCES, preferencesSchema } from './preferences';

const liveSchema = z.object({
  device: deviceInfoSchema,
  /** `waiting`: the device is gone or not ready. `failing`: it is there, and captures are being retried. */
  phase: z.enum(['connecting', 'streaming', 'waiting', 'failing', 'asleep', 'locked']),
  message: z.string().nullable(),
  paused: z.boolean(),
  can: z.object({ input: z.boolean(), viewTree: z.boolean(), mirror: z.boolean() }),
  /** Why there are stills where video was wanted. */
  videoProblem: z.string().nullable(),
});

const controlsSchema = z.object({
  settings: deviceSettingsSchema,
  /** Edgewise has changed a setting and has yet to put it back. */
  changed: z.boolean(),
  scenes: z.array(z.string()),
});

const trialSchema = z.object({
  before: perBar(z.number().nullable()),
  after: perBar(z.number().nullable()),
  findings: z.array(findingSchema),
});

const companionSchema = z.object({
  /** The one that styles go to: the app in front, else the last to connect. */
  app: helloSchema.nullable(),
  style: styleSchema,
  fields: fieldResultsSchema,
  auto: z.boolean(),
  trial: trialSchema.nullable(),
  problem: z.string().nullable(),
});

const taskSchema = z.object({ label: z.string(), done: z.number(), total: z.number() });

/** All that the window shows, but for captures and pixels. The engine sends the slices that change. */
export const engineStateSchema = z.object({
  devices: z.array(deviceInfoSchema),
  deviceProblems: z.array(z.string()),
  live: liveSchema.nullable(),
  controls: controlsSchema,
  timeline: timelineSchema,
  companion: companionSchema,
  task: taskSchema.nullable(),
  preferences: preferencesSchema,
});

export const savedCaptureSchema = z.object({
  id: z.string(),
  createdAt: z.string(),
  corrections: correctionsSchema,
  capture: captureSchema,
});

export type EngineState = z.infer<typeof engineStateSchema>;
export type Live = z.infer<typeof liveSchema>;
export type Trial = z.infer<typeof trialSchema>;
export type Companion = z.infer<typeof companionSchema>;
export type Task = z.infer<typeof taskSchema>;
export type SavedCapture = z.infer<typeof savedCaptureSchema>;

export const INITIAL_STATE: EngineState = {
  devices: [],
  deviceProblems: [],
  live: null,
  controls: { settings: {}, changed: false, scenes: [] },
  timeline: { samples: [], worst: [], covering: { statusBar: null, navigationBar: null } },
  companion: { app: null, style: {}, fields: {}, auto: false, trial: null, problem: null },
  task: null,
  preferences: DEFAULT_PREFERENCES,
};
