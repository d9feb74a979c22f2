import { build, runTool } from './steps.mjs';

build();
runTool('eslint', ['.', '--max-warnings', '0']);
runTool('typescript', []);
runTool('vitest', ['run']);
runTool('@playwright/test', ['test']);
