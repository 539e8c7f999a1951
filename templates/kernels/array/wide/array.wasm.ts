export * from "../slots";
