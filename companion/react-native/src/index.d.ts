/** Importing this starts the companion, in a development bundle only. */
export {};
