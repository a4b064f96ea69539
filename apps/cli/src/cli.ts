#!/usr/bin/env node
import { loadBundle } from "./load-bundle.js";

void loadBundle().runCommand(process.argv.slice(2));
