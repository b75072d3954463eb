export interface Identity {
  app: { id: string; name?: string };
  platform: 'android' | 'ios';
  apiLevel?: number;
}

/** The fields that React Native can show. */
export interface BarStyle {
  statusIcons?: 'light' | 'dark';
  statusVisible?: boolean;
  navigationIcons?: 'light' | 'dark';
  navigationVisible?: boolean;
}

/** Shows a style in place of the one before. An empty one leaves the app's own. */
export type Styler = (style: BarStyle) => void;

export interface Bars {
  /** Why a field would do nothing in this app. */
  obstacleTo(field: string): string | undefined;
  /** Finds out what can only be learnt by trying, before these fields are shown. */
  prepare(fields: string[]): Promise<void>;
  show: Styler;
}

export interface Outcome {
  reply?: object;
  /** The desktop has answered our hello. */
  greeted?: true;
  hangUp?: true;
}
