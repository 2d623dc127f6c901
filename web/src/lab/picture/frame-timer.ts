// Calls for a frame only when one is needed, so that an idle page does no work.

export class FrameTimer {
  private animationFrame: number | undefined;
  private timeout: number | undefined;
  private due = Infinity;

  constructor(private readonly draw: () => void) {}

  /** Of several requests, the earliest counts. */
  request(delayMs = 0): void {
    const due = performance.now() + delayMs;
    if (due >= this.due) return;
    this.cancel();
    this.due = due;
    const ask = () => {
      this.animationFrame = requestAnimationFrame(() => {
        this.cancel();
        this.draw();
      });
    };
    if (delayMs > 0) this.timeout = window.setTimeout(ask, delayMs);
    else ask();
  }

  cancel(): void {
    if (this.animationFrame !== undefined) cancelAnimationFrame(this.animationFrame);
    clearTimeout(this.timeout);
    this.animationFrame = undefined;
    this.due = Infinity;
  }
}
