import * as z from 'zod';
import { correctionsSchema } from '../model/options';
import { inputSchema, settingNameSchema } from '../model/device';
import { sweepPlanSchema } from '../model/sweep-plan';
import { styleSchema } from '../model/style';
import { reportFormatSchema } from '../model/report-formats';
import { captureSchema } from '../model/capture';
import { companionKindSchema, setupSchema } from '../protocol/setup';
import { preferencesSchema } from './preferences';
import { bytesSchema, pixelsSchema } from './binary';
import { projectNotesSchema } from '../model/project';
import { scanOutcomeSchema, storedRecordingSchema } from './recordings';
import { perBar } from '../model/terms';

/** A report's preview has every problem and the true totals, but small pictures for only this many captures. */
export const PREVIEW_PICTURES = 40;

const nothing = z.null();
const id = z.object({ id: z.string() });
const reportScope = z.object({ errorsOnly: z.boolean(), title: z.string().max(200) });
const ids = z.object({ ids: z.array(z.string()) });

/** Where a file went: to a path on the desktop, to a one-time address in a browser, or nowhere if cancelled. */
const deliverySchema = z.union([z.object({ path: z.string() }), z.object({ download: z.string() }), nothing]);
const bandsSchema = perBar(pixelsSchema.nullable());
const pictureSchema = z.object({ capture: captureSchema, pixels: pixelsSchema });
const liveFrameSchema = pictureSchema.extend({ serial: z.number(), bands: bandsSchema });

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
  /** How many of the monitor's pixels a live frame's longer side gets. Frames are shrunk towards that; null keeps them whole. */
  setShownLength: call(z.number().positive().nullable(), nothing),
  /** The newest live frame, whole. */
  readLivePixels: call(nothing, pictureSchema.nullable()),
  sendInput: call(inputSchema, nothing),
  showScene: call(z.string(), nothing),
  changeSetting: call(z.object({ name: settingNameSchema, value: z.string() }), nothing),
  restoreSettings: call(nothing, nothing),
  checkLayout: call(nothing, z.object({ findings: z.number(), caveat: z.string().nullable() })),
  capture: call(nothing, id),
  keepWorstFrame: call(z.object({ id: z.number() }), id),
  /** The video suggests a failure, which only a lossless frame can confirm. */
  hurry: call(nothing, nothing),
  clearTimeline: call(nothing, nothing),
  /** With `links`, each is opened and swept, and they become the project's list. */
  sweep: call(
    z.object({
      plan: sweepPlanSchema,
      links: z.array(z.string()).max(200).optional(),
      scroll: z.boolean().optional(),
    }),
    ids,
  ),
  setRecording: call(z.boolean(), nothing),
  /** Measures a screen again under the conditions that it was seen in. The device has to be showing it. */
  checkAgain: call(
    z.object({ screenIds: z.array(z.string()) }),
    z.object({ screenId: z.string() }).nullable(),
  ),
  cancelTask: call(nothing, nothing),

  tryStyle: call(styleSchema, nothing),
  prove: call(nothing, nothing),
  resetStyle: call(nothing, nothing),
  setAuto: call(z.boolean(), nothing),
  /** Asks for the app's folder, and says what adding a companion there would do. Null if the user cancels. */
  planCompanion: call(z.object({ kind: companionKindSchema.optional() }), setupSchema.nullable()),
  /** Does what was last planned. */
  addCompanion: call(nothing, nothing),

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
  readBands: call(id, bandsSchema),
  findRecording: call(id, storedRecordingSchema.nullable()),
  readRecording: call(
    z.object({ hash: z.string(), start: z.int().min(0), end: z.int().min(0) }),
    bytesSchema,
  ),
  /** In seconds. Answers whether the scan is still wanted. */
  reportScan: call(z.object({ serial: z.number(), done: z.number(), total: z.number() }), z.boolean()),
  finishScan: call(z.object({ serial: z.number(), outcome: scanOutcomeSchema }), nothing),
  /** Reads a capture's recording again, under its corrections and today's threshold. */
  rescanRecording: call(id, nothing),
  saveAudit: call(nothing, deliverySchema),
  savePicture: call(z.object({ name: z.string(), bytes: bytesSchema }), deliverySchema),
  previewReport: call(reportScope, z.string()),
  exportReport: call(reportScope.extend({ format: reportFormatSchema }), deliverySchema),
  exportBaseline: call(nothing, deliverySchema),
  /** Acts on the file that was saved last. */
  showSaved: call(z.enum(['open', 'folder']), nothing),

  openProject: call(id, nothing),
  /** Reads the project's folder again. */
  refreshProject: call(nothing, nothing),
  /** `label` completes "Undid …". */
  setNotes: call(z.object({ notes: projectNotesSchema, label: z.string() }), nothing),
  /** Makes each of these captures a screen of its own. */
  splitOff: call(ids, nothing),

  /** Takes back the last thing done, and says what that was. */
  undo: call(nothing, z.object({ label: z.string() }).nullable()),
  setPreferences: call(preferencesSchema.partial(), nothing),
  diagnostics: call(nothing, z.string()),
  saveDiagnostics: call(nothing, deliverySchema),
};

export type CallName = keyof typeof CALLS;
export type InputOf<N extends CallName> = z.infer<(typeof CALLS)[N]['input']>;
export type OutputOf<N extends CallName> = z.infer<(typeof CALLS)[N]['output']>;
