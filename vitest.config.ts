import { defineConfig } from "vitest/config";

// `npm test` builds first, so its tests can use the built command and the rule data that the build has parsed.
if (process.env.npm_lifecycle_event === "test") process.env.ICERULES_BUILD_IS_FRESH = "1";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // The files of one worker share their modules, so each edition is compiled once. Rule data is immutable.
    isolate: false,
    maxWorkers: "100%",
    // The limits only catch a hang: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
