// Preloaded into each measured process, to hand its processor time and peak memory to the parent.
process.on('exit', () => {
  process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(process.resourceUsage()));
});
