/** The product's code that benchmarks call directly. */
export { inspect } from '#app/inspect';
export { androidSource } from '#main/devices/android/source';
export { streamFrames } from '#main/engine/live/live-frames';
export { DemoPhone } from '#main/devices/demo/demo-phone';
export { Library } from '#main/engine/library/library';
export { encodePng } from '#main/images/encode';
