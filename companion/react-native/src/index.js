// Metro drops this branch from a release bundle, and with it the rest of the folder. Jest sets __DEV__ too.
if (typeof __DEV__ !== 'undefined' && __DEV__ && process.env.NODE_ENV !== 'test') {
  require('./companion').startCompanion();
}
