import * as z from 'zod';
import { rectSchema } from './geometry';
import { INSET_TYPES, insetsSchema } from './insets';
import { recordingSchema } from './recording';
import { styleSchema } from './style';
import { navigationModeSchema, platformSchema, rotationSchema, shadeSchema, themeSchema } from './terms';
import { appWindowSchema } from './app-window';
import { frameworkSchema } from './frameworks';

export const displaySchema = z.object({
  /** Pixels per dp, or per point on iOS. For a file it is an estimate. */
  scale: z.number().nullable(),
  rotation: rotationSchema.nullable(),
  navigationMode: navigationModeSchema.nullable(),
  /** A tablet's taskbar, which follows the system's theme and not the app's. */
  taskbar: z.boolean(),
  /** Insets that exist but are not showing, as in immersive mode. */
  hidden: z.array(z.enum(INSET_TYPES)),
  /** Camera holes, the notch or the Dynamic Island. */
  cutouts: z.array(rectSchema),
  cornerRadii: z
    .object({ topLeft: z.number(), topRight: z.number(), bottomRight: z.number(), bottomLeft: z.number() })
    .nullable(),
});

/** All that is known of a screen besides its pixels. Null means unknown. */
export const screenSchema = z.object({
  platform: platformSchema,
  theme: themeSchema.nullable(),
  insets: insetsSchema,
  display: displaySchema,
  /** Where the screen is in a picture that shows more, such as a device frame. Insets count from its edges. */
  screenRect: rectSchema.optional(),
  device: z
    .object({ id: z.string(), name: z.string(), os: z.string().nullable(), apiLevel: z.number().nullable() })
    .nullable(),
  app: z
    .object({
      id: z.string(),
      targetSdk: z.number().nullable(),
      /** The icon shades that the app asked the system for. */
      requestedIcons: z.object({ statusBar: shadeSchema.nullable(), navigationBar: shadeSchema.nullable() }),
      /** The window sets FLAG_SECURE, so its pixels cannot be captured. */
      secure: z.boolean(),
      version: z.string().optional(),
      activity: z.string().optional(),
      /** The focused window, and then its activity's if that is another. */
      windows: z.array(appWindowSchema).optional(),
      webViewVersion: z.string().optional(),
      /** What the package's components show it to be built with. */
      framework: frameworkSchema.optional(),
    })
    .nullable(),
  /** Set where it is known which screen this is, as for each step of a sweep. It is worked out otherwise. */
  screenId: z.string().optional(),
  screenName: z.string().optional(),
  /** Sets it apart from captures of the same screen under the same settings, as `end of list` does. */
  moment: z.string().optional(),
  /** The same run has captured the end of this screen's list. */
  listEndSeen: z.boolean().optional(),
  /** The style that a companion held when this was taken. The bars are then not the app's own. */
  pushedStyle: styleSchema.optional(),
  /** Set when the picture is the worst frame of a recording. */
  recording: recordingSchema.optional(),
  /** What could not be read or checked, each a sentence for the user. */
  notes: z.array(z.string()),
});

export const MID_SCROLL = 'while scrolling';
export const LIST_END = 'end of list';

export type Display = z.infer<typeof displaySchema>;
export type Screen = z.infer<typeof screenSchema>;

/** What is known of a picture that came with nothing: the bars have to be found in its pixels. */
export const UNKNOWN_SCREEN: Screen = {
  platform: 'unknown',
  theme: null,
  insets: { source: 'image' },
  display: {
    scale: null,
    rotation: null,
    navigationMode: null,
    taskbar: false,
    hidden: [],
    cutouts: [],
    cornerRadii: null,
  },
  device: null,
  app: null,
  notes: [],
};
