export * from "@binade/f128";
