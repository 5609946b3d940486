#!/usr/bin/env node
import '../dist/commands/index.js';
