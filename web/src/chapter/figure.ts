// One live figure: a still picture, and over it a frame with the lab. Its HTML is src/book/site/figure.html.

/** The style sheet reads it from `data-state`. */
type State = "still" | "starting" | "running" | "failed";

export class Figure {
  /** The reader has asked for the figure to run. */
  onRequest = (): void => {};
  /** The reader has clicked or typed in the lab. */
  onUse = (): void => {};

  readonly stage: HTMLElement;
  readonly #element: HTMLElement;
  readonly #choices: HTMLButtonElement[];
  #chosen: HTMLButtonElement;
  #frame: HTMLIFrameElement | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.stage = this.#part(".stage", HTMLElement);
    this.#choices = [...element.querySelectorAll<HTMLButtonElement>(".choices button")];
    this.#chosen = this.#part('[aria-pressed="true"]', HTMLButtonElement);

    for (const choice of this.#choices) {
      const choose = () => this.#choose(choice);
      choice.addEventListener("click", choose);
      this.#pictureInRow(choice)?.addEventListener("click", choose);
    }
    this.#markChosen();
    this.#part(".run", HTMLElement).addEventListener("click", () => this.#request());
    addEventListener("message", (event) => this.#receive(event));
  }

  /** Whether it holds a WebGL context, or soon will. */
  get isStarted(): boolean {
    return this.#frame !== undefined;
  }

  get hasFailed(): boolean {
    return this.#element.dataset.state === "failed";
  }

  /** The lab objects to being closed when the browser has refused to keep the reader's edits. */
  get hasUnsavedWork(): boolean {
    const question = new Event("beforeunload", { cancelable: true });
    return this.#frame?.contentWindow?.dispatchEvent(question) === false;
  }

  start(): void {
    if (this.#frame) return;
    const frame = document.createElement("iframe");
    frame.src = embedded(this.#chosen);
    frame.title = this.#chosen.title;
    // Until it shows, nothing in it may take the focus, which would scroll the page.
    frame.inert = true;
    frame.addEventListener("load", () => this.#attach(frame));
    this.#frame = frame;
    this.#setState("starting");
    this.stage.append(frame);
  }

  /** The lab frees its context when its frame goes. */
  stop(state: "still" | "failed" = "still"): void {
    this.#frame?.remove();
    this.#frame = undefined;
    this.#setState(state);
    this.#markChosen();
  }

  #request(): void {
    this.onUse();
    this.onRequest();
  }

  #choose(choice: HTMLButtonElement): void {
    if (choice.getAttribute("aria-pressed") !== "true") {
      if (this.hasUnsavedWork) {
        // This way the browser asks the reader first.
        this.#frame?.contentWindow?.location.replace(embedded(choice));
        return;
      }
      this.#chosen = choice;
      this.stop();
    }
    this.#request();
  }

  /** The lab's panel can go to any step, so the caption follows the lab's own `address`. */
  #markChosen(address = addressOf(this.#chosen)): void {
    for (const choice of this.#choices) {
      const isShown = isSameStep(addressOf(choice), address);
      if (isShown) this.#chosen = choice;
      choice.setAttribute("aria-pressed", String(isShown));
      this.#pictureInRow(choice)?.setAttribute("data-chosen", String(isShown));
    }
    address.searchParams.delete("embed");
    this.#part("figcaption a", HTMLAnchorElement).href = address.href;
    const [still, picture] = [this.stage.querySelector("img"), this.#pictureInRow(this.#chosen)];
    if (still && picture) [still.src, still.alt] = [picture.src, picture.alt];
  }

  /** The chapter's own picture of a step. It stands just before the figure. */
  #pictureInRow(choice: HTMLButtonElement): HTMLImageElement | undefined {
    const pictures = this.#element.previousElementSibling?.querySelectorAll("img") ?? [];
    return [...pictures].find((picture) => picture.getAttribute("src") === choice.dataset.still);
  }

  #attach(frame: HTMLIFrameElement): void {
    if (frame !== this.#frame) return;
    const lab = frame.contentDocument;
    // The host has sent an error page, or has forbidden frames.
    if (lab?.documentElement.dataset.lab === undefined) {
      this.stop("failed");
      return;
    }
    for (const type of ["pointerdown", "keydown"]) {
      lab.addEventListener(type, () => this.onUse(), { capture: true });
    }
  }

  #receive({ source, origin, data }: MessageEvent<unknown>): void {
    const frame = this.#frame;
    if (!frame || source !== frame.contentWindow || origin !== location.origin) return;
    const word = typeof data === "object" && data !== null && "lentera" in data && data.lentera;
    if (word === "failed" && !this.hasUnsavedWork) {
      this.stop("failed");
    } else if (word === "ready") {
      frame.inert = false;
      this.#setState("running");
      if (frame.contentDocument) this.#markChosen(new URL(frame.contentDocument.URL));
    }
  }

  #setState(state: State): void {
    this.#element.dataset.state = state;
  }

  #part<T extends Element>(selector: string, type: new () => T): T {
    const part = this.#element.querySelector(selector);
    if (!(part instanceof type)) throw new Error(`A live figure has no ${selector}.`);
    return part;
  }
}

function addressOf(choice: HTMLButtonElement): URL {
  return new URL(choice.dataset.address ?? "", location.href);
}

function embedded(choice: HTMLButtonElement): string {
  return `${addressOf(choice)}&embed=1`;
}

function isSameStep(a: URL, b: URL): boolean {
  return ["lesson", "step"].every((key) => a.searchParams.get(key) === b.searchParams.get(key));
}
