// Loaded into each timed process, to report its peak resident memory in KB.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
