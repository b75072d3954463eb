/** The home screen, the recents and the system's own dialogs. */
export const isSystemApp = (id: string): boolean =>
  /launcher|systemui|trebuchet|permissioncontroller|\.home$|^android$/i.test(id);

export const isBrowser = (id: string): boolean =>
  /\.chrome\b|browser|firefox|\.opera\.|\.emmx|duckduckgo/i.test(id);
