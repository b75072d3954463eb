import * as z from 'zod';
import { perBar } from './terms';

/** One of the app's windows, as Android's window manager describes it. */
export const appWindowSchema = z.object({
  /** Android's name: `BASE_APPLICATION` for an activity, `APPLICATION` for a dialog or sheet. */
  type: z.string(),
  /** Whether its appearance (`apr=`) asks for a light bar, which means dark icons. */
  lightAppearance: perBar(z.boolean()),
  /** The same of its old view flags (`vsysui=`). */
  lightLegacyFlag: perBar(z.boolean()),
  /** Whether Android enforces edge-to-edge on it. Null where its flags are printed as a bare number. */
  enforced: z.boolean().nullable(),
  /** `resize`, `pan` or `nothing`. */
  keyboardMode: z.string().nullable(),
});
export type AppWindow = z.infer<typeof appWindowSchema>;

export const isActivity = ({ type }: AppWindow): boolean => type === 'BASE_APPLICATION';
