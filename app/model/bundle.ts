/** Said before a bundle of diagnostics is saved. */
export const BUNDLE_WARNING =
  "The folder will hold a picture of the device's screen, the text on it and the names of open apps. Serial numbers are left out of the text. Look through it before you share it.";
