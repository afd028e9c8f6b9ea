export * from "./font.js";
export * from "./shape.js";
export * from "./text.js";
