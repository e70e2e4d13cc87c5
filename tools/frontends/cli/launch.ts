#!/usr/bin/env node
// What `bin` names. A query has a bundle of its own, since loading the other commands would take longer than it does.
import { join } from "node:path";
import { loadBundle } from "./bundles.ts";

loadBundle(join(import.meta.dirname, process.argv[2] === "query" ? "query.cjs" : "program.cjs"));
