// Builds what is stale, then becomes `evenshare serve`.
import { stopWithParent } from '../bin/stop-with-parent.js';
import { buildCommandLine, buildPages, generateClient, install } from './steps.mjs';

stopWithParent();
install();
generateClient();
buildCommandLine();
if (!process.argv.includes('--dev')) buildPages();

process.argv.splice(2, 0, 'serve');
await import('../bin/evenshare.js');
