// Builds what is stale, then becomes `evenshare serve`.
import { buildCommandLine, buildPages, generateClient, install } from './steps.mjs';

// npm passes SIGTERM on to a shell, which dies without passing it further.
const shell = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === shell) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, 100).unref();

install();
generateClient();
buildCommandLine();
if (!process.argv.includes('--dev')) buildPages();

process.argv.splice(2, 0, 'serve');
await import('../bin/evenshare.js');
