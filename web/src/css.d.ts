// esbuild gathers the style sheets that a script imports into one file beside the script.
declare module "*.css";
