// Tells the chapter around the lab, and the tests, how far the lab is.

export type Status = "loading" | "busy" | "ready" | "lost" | "failed";

let present: Status | undefined;

export function setStatus(status: Status): void {
  if (status === present) return;
  present = status;
  document.documentElement.dataset.lab = status;
  if (parent !== window) parent.postMessage({ lentera: status }, "*");
}
