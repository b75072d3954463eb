import * as z from 'zod';
import { correctionsSchema } from '../model/options';
import { inputSchema, settingNameSchema } from '../model/device';
import { sweepPlanSchema } from '../model/sweep-plan';
import { styleSchema } from '../model/style';
import { reportFormatSchema } from '../model/report-formats';
import { captureSchema } from '../model/capture';
import { preferencesSchema } from './preferences';
import { bytesSchema, pixelsSchema } from './binary';

/** A report's preview has every capture and the true totals, but pictures for only this many. */
export const PREVIEW_PICTURES = 24;

const nothing = z.null();
const id = z.object({ id: z.string() });
const ids = z.object({ ids: z.array(z.string()) });

/** Where a file went: to a path on the desktop, to a one-time address in a browser, or nowhere if cancelled. */
const deliverySchema = z.union([z.object({ path: z.string() }), z.object({ download: z.string() }), nothing]);
const liveFrameSchema = z.object({ serial: z.number(), pixels: pixelsSchema, capture: captureSchema });

export type Delivery = z.infer<typeof deliverySchema>;
export type LiveFrame = z.infer<typeof liveFrameSchema>;

const call = <I extends z.ZodType, O extends z.ZodType>(input: I, output: O) => ({ input, output });

/** Everything that the window may ask of the engine. It never names a path. */
export const CALLS = {
  watch: call(z.object({ deviceId: z.string() }), nothing),
  setPaused: call(z.boolean(), nothing),
  /** Whether anyone is looking, and why the window cannot play video if it cannot. */
  setViewer: call(z.object({ visible: z.boolean(), videoProblem: z.string().nullable() }), nothing),
  /** Answers once there is a frame after that serial. The window asks when it is ready, so nothing queues. */
  nextFrame: call(z.object({ after: z.number() }), liveFrameSchema),
  sendInput: call(inputSchema, nothing),
  showScene: call(z.string(), nothing),
  changeSetting: call(z.object({ name: settingNameSchema, value: z.string() }), nothing),
  restoreSettings: call(nothing, nothing),
  checkLayout: call(nothing, z.object({ findings: z.number(), caveat: z.string().nullable() })),
  capture: call(nothing, id),
  keepWorstFrame: call(z.object({ id: z.number() }), id),
  clearTimeline: call(nothing, nothing),
  sweep: call(sweepPlanSchema, ids),
  cancelTask: call(nothing, nothing),

  tryStyle: call(styleSchema, nothing),
  resetStyle: call(nothing, nothing),
  setAuto: call(z.boolean(), nothing),

  /** Files with the same `batch` were dropped together. */
  importFile: call(z.object({ name: z.string(), bytes: bytesSchema, batch: z.string() }), ids),
  chooseFiles: call(z.object({ folders: z.boolean() }), nothing),
  editCapture: call(
    id.extend({
      name: z.string().trim().min(1).max(1000).optional(),
      annotation: z.string().max(100_000).optional(),
      corrections: correctionsSchema.optional(),
    }),
    nothing,
  ),
  deleteCaptures: call(ids, nothing),
  restoreCaptures: call(ids, nothing),
  readPixels: call(id, pixelsSchema),
  readThumbnail: call(id, bytesSchema),
  saveAudit: call(nothing, deliverySchema),
  savePicture: call(z.object({ name: z.string(), bytes: bytesSchema }), deliverySchema),
  previewReport: call(ids, z.string()),
  exportReport: call(ids.extend({ format: reportFormatSchema }), deliverySchema),

  /** Takes back the last thing done, and says what that was. */
  undo: call(nothing, z.object({ label: z.string() }).nullable()),
  setPreferences: call(preferencesSchema.partial(), nothing),
  diagnostics: call(nothing, z.string()),
};

export type CallName = keyof typeof CALLS;
export type InputOf<N extends CallName> = z.infer<(typeof CALLS)[N]['input']>;
export type OutputOf<N extends CallName> = z.infer<(typeof CALLS)[N]['output']>;
