export * from "@binade/exact";
