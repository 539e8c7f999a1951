import { defineConfig } from "vite";

// Relative paths let the built page stand in any folder of any static host.
export default defineConfig({ base: "./", build: { chunkSizeWarningLimit: 2000 } });
