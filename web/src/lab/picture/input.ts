// Hands the mouse, the fingers and the keys to the engine.

import type { Picture } from "./picture.ts";
import { Fingers, type Point } from "./touch.ts";

/** The CSS pixels in a wheel's units: pixels, lines and pages. */
const WHEEL_UNITS = [1, 40, 400];

/** In a chapter, the wheel and the fingers scroll the page until the picture is clicked or tapped. */
export function listenToInput(picture: Picture, isInChapter: boolean): void {
  const { box } = picture;
  const fingers = new Fingers(picture);
  const isPassive = () => box.classList.contains("passive");
  const setPassive = (passive: boolean) => box.classList.toggle("passive", passive && isInChapter);
  const pointOf = (event: MouseEvent): Point => {
    const { left, top } = box.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const isOnPicture = ({ x, y }: Point) => {
    const area = picture.state?.picture;
    if (!area) return true;
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
  };
  let mouseDownAt: Point | undefined;
  setPassive(true);

  box.addEventListener("pointerdown", (event) => {
    const at = pointOf(event);
    picture.isTouched = event.pointerType === "touch";
    if (picture.isTouched) {
      // The tap that wakes the picture does not also probe it.
      if (!isPassive() || !isOnPicture(at)) fingers.down(event.pointerId, at);
    } else if (event.button === 0) {
      mouseDownAt = at;
      setPassive(false);
      box.setPointerCapture(event.pointerId);
      picture.send((lab) => lab.pointerMove(at.x, at.y));
      picture.send((lab) => lab.pointerButton(at.x, at.y, true), true);
    }
  });
  box.addEventListener("pointermove", (event) => {
    const at = pointOf(event);
    if (event.pointerType === "touch") return fingers.move(event.pointerId, at);
    mouseDownAt &&= at;
    picture.send((lab) => lab.pointerMove(at.x, at.y));
  });
  const release = (event: PointerEvent) => {
    if (event.pointerType === "touch")
      return fingers.up(event.pointerId, event.type !== "pointerup");
    const at = mouseDownAt;
    mouseDownAt = undefined;
    if (at) picture.send((lab) => lab.pointerButton(at.x, at.y, false), true);
  };
  box.addEventListener("pointerup", release);
  box.addEventListener("pointercancel", release);
  box.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") picture.send((lab) => lab.pointerLeave());
  });
  box.addEventListener("click", () => setPassive(false));

  const onWheel = (event: WheelEvent) => {
    if (isPassive()) return;
    event.preventDefault();
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1;
    const [at, x, y] = [pointOf(event), event.deltaX * unit, event.deltaY * unit];
    picture.send((lab) => {
      lab.pointerMove(at.x, at.y);
      // A pinch on a touchpad arrives as the wheel with Ctrl.
      if (event.ctrlKey) lab.pinch(Math.exp(-y / 200));
      else lab.wheel(x, y);
    });
  };
  box.addEventListener("wheel", onWheel, { passive: false });

  const onKey = (event: KeyboardEvent) => {
    // Tab must always lead on to the editor.
    if (event.key !== "Tab" && picture.use((lab) => lab.key(event))) event.preventDefault();
  };
  box.addEventListener("keydown", onKey);
  box.addEventListener("keyup", onKey);
  box.addEventListener("blur", () => {
    setPassive(true);
    picture.use((lab) => lab.blur());
  });
}
