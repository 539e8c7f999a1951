export * from "@binade/constraints";
