// Builds what is stale, then becomes `evenshare serve` in the same process, so signals reach it.
import { buildCommandLine, buildPages, generateClient, install } from './steps.mjs';

install();
generateClient();
buildCommandLine();
if (!process.argv.includes('--dev')) buildPages();

process.argv.splice(2, 0, 'serve');
await import('../bin/evenshare.js');
