/** npm and npx pass SIGTERM on to a shell, which dies without passing it further. */
export function stopWithParent() {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}
