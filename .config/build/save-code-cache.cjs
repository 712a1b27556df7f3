// Preloaded into one run of the command, so that the cache holds the functions that a run needs.
process.on("exit", () => {
  const cache = process.mainModule.exports.script.createCachedData();
  process.getBuiltinModule("node:fs").writeFileSync("dist/command.js.cache", cache);
});
