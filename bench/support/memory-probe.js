// Loaded into a process whose memory a benchmark wants to know.
const fs = require('node:fs');
const { isMainThread } = require('node:worker_threads');

if (isMainThread && process.env.PEAK_MEMORY_FILE) {
  process.on('exit', () =>
    fs.writeFileSync(process.env.PEAK_MEMORY_FILE, String(process.resourceUsage().maxRSS * 1024)),
  );
} else if (isMainThread) {
  process.on('SIGUSR2', () => {
    globalThis.gc();
    // Not through the console, which the language server sends to its client.
    fs.writeSync(2, JSON.stringify(process.memoryUsage()));
  });
}
