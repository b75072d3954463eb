import { halvePlane } from '#app/model/shrink';

/** With no GPU the browser keeps three RGBA copies of a <video>'s frame in each of two processes, at full size. */
export class VideoShrinker {
  #scratch = new Uint8Array();

  /** Closes the frame unless it returns it. One call must end before the next begins. */
  async shrink(frame: VideoFrame, factor: number): Promise<VideoFrame> {
    // Any other format comes from a hardware decoder, and is best left on the GPU.
    if (factor === 1 || frame.format !== 'I420' || !frame.visibleRect) return frame;
    try {
      const { width, height } = frame.visibleRect;
      const stride = Math.ceil(width / 8) * 8;
      const [lumaBytes, chromaBytes] = [stride * height, (stride / 2) * Math.ceil(height / 2)];
      const planes = [
        { offset: 0, stride, rows: height },
        { offset: lumaBytes, stride: stride / 2, rows: Math.ceil(height / 2) },
        { offset: lumaBytes + chromaBytes, stride: stride / 2, rows: Math.ceil(height / 2) },
      ];
      const bytes = lumaBytes + 2 * chromaBytes;
      if (this.#scratch.length !== bytes) this.#scratch = new Uint8Array(bytes);
      await frame.copyTo(this.#scratch, { layout: planes });
      for (const { offset, stride, rows } of planes)
        for (let done = 1; done < factor; done *= 2)
          halvePlane(this.#scratch.subarray(offset), stride, stride / done, Math.floor(rows / done));
      // Colour is stored for blocks of two by two.
      const shrunk = (length: number) => Math.floor(length / factor / 2) * 2;
      return new VideoFrame(this.#scratch, {
        format: 'I420',
        codedWidth: shrunk(width),
        codedHeight: shrunk(height),
        layout: planes,
        colorSpace: frame.colorSpace.toJSON(),
        timestamp: frame.timestamp,
      });
    } finally {
      frame.close();
    }
  }
}
