import * as z from 'zod';
import { correctionsSchema } from '../model/options';
import { deviceInfoSchema, deviceSettingsSchema } from '../model/device';
import { NOT_SHOWING } from '../model/errors';
import { findingSchema } from '../model/finding';
import { helloSchema } from '../protocol/messages';
import { fieldResultsSchema, styleSchema } from '../model/style';
import { captureSchema } from '../model/capture';
import { perBar } from '../model/terms';
import { timelineSchema } from '../model/timeline';
import { DEFAULT_PREFERENCES, preferencesSchema } from './preferences';
import { projectNotesSchema, projectSchema } from '../model/project';

const liveSchema = z.object({
  device: deviceInfoSchema,
  /** `waiting`: the device is gone or not ready. `failing`: it is there, and captures are being retried. */
  phase: z.enum(['connecting', 'streaming', 'waiting', 'failing', ...NOT_SHOWING]),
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

const ratiosSchema = perBar(z.number().nullable());

const trialSchema = z.object({
  before: ratiosSchema,
  after: ratiosSchema,
  findings: z.array(findingSchema),
  /** The conditions that it was measured under. Under others its figures are not shown. */
  conditions: z.string(),
});

/** A fix, tried in every theme and navigation mode. */
const proofSchema = z.object({
  rows: z.array(
    z.object({ label: z.string(), before: ratiosSchema, after: ratiosSchema, holds: z.boolean() }),
  ),
  screenId: z.string(),
});

const companionSchema = z.object({
  /** The one that styles go to: the app in front, else the last to connect. */
  app: helloSchema.nullable(),
  /** In force now. A style belongs to the theme that it was pushed in. */
  style: styleSchema,
  /** The other theme has a style of its own waiting. */
  inOtherTheme: z.boolean(),
  measuring: z.boolean(),
  proof: proofSchema.nullable(),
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
  /** While Record is on: the app that it follows, and the captures that it has kept. */
  recording: z.object({ app: z.string().nullable(), ids: z.array(z.string()) }).nullable(),
  preferences: preferencesSchema,
  /** The last to be opened comes first. */
  projects: z.array(projectSchema.extend({ captures: z.number() })),
  /** The one whose captures the window has. */
  project: projectSchema.extend({ notes: projectNotesSchema, hasFolder: z.boolean() }).nullable(),
});

export const savedCaptureSchema = z.object({
  id: z.string(),
  createdAt: z.string(),
  corrections: correctionsSchema,
  source: z.string().optional(),
  capture: captureSchema,
});

export type EngineState = z.infer<typeof engineStateSchema>;
export type Live = z.infer<typeof liveSchema>;
export type Trial = z.infer<typeof trialSchema>;
export type Proof = z.infer<typeof proofSchema>;
export type Companion = z.infer<typeof companionSchema>;
export type Task = z.infer<typeof taskSchema>;
export type SavedCapture = z.infer<typeof savedCaptureSchema>;

export const INITIAL_STATE: EngineState = {
  devices: [],
  deviceProblems: [],
  live: null,
  controls: { settings: {}, changed: false, scenes: [] },
  timeline: { samples: [], worst: [], covering: { statusBar: null, navigationBar: null } },
  companion: {
    app: null,
    style: {},
    inOtherTheme: false,
    measuring: false,
    proof: null,
    fields: {},
    auto: false,
    trial: null,
    problem: null,
  },
  task: null,
  recording: null,
  projects: [],
  project: null,
  preferences: DEFAULT_PREFERENCES,
};
