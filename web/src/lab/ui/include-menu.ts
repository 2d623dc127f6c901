// The list of the files that a shader can include. They open for reading only.

import { fileName } from "../work/paths.ts";
import { element, labelled } from "./dom.ts";

export class IncludeMenu {
  readonly element = labelled(element("select", { className: "includes" }), "includes");
  paths: string[] = [];

  constructor(
    private readonly coursePaths: string[],
    onChoose: (path: string) => void,
  ) {
    this.element.onchange = () => {
      onChoose(this.element.value);
      this.element.selectedIndex = 0;
    };
  }

  /** Offers the course's includes, and those that lie beside `shader` or in its `../include`. */
  showFor(shader: string | undefined): void {
    const parent = (path: string) => path.slice(0, path.lastIndexOf("/"));
    const near = shader ? [`${parent(parent(shader))}/include`, parent(shader)] : [];
    const found = ["shaders/include", ...near].flatMap((folder) =>
      this.coursePaths.filter((path) => parent(path) === folder && path.endsWith(".glsl")),
    );
    // Of two files with one name, the nearer one counts.
    this.paths = [...new Map(found.map((path) => [fileName(path), path])).values()];
    const options = this.paths.map((value) => element("option", { value }, fileName(value)));
    this.element.replaceChildren(element("option", { hidden: true }, "#include"), ...options);
    this.element.hidden = shader === undefined || options.length === 0;
  }
}
