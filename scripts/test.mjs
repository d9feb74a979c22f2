import { build, runTool, runToolsTogether } from './steps.mjs';

build();
await runToolsTogether(['eslint', '.', '--max-warnings', '0'], ['typescript']);
runTool('vitest', ['run']);
runTool('@playwright/test', ['test']);
