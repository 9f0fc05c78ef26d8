// Loaded before the program whose memory is measured. The figures cover all of its threads.
if (process.getBuiltinModule('node:worker_threads').isMainThread) {
  process.on('exit', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    const usage = { megabytes: maxRSS / 1024, cpuMilliseconds: (userCPUTime + systemCPUTime) / 1000 };
    process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(usage));
  });
}
