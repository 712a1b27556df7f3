// Plain JavaScript, because it runs before any tool is known to be installed.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// `npm install -g <git URL>` passes its own settings on to this script, and installs no build tools.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(global|location|prefix|dry_run)$/i.test(name)),
);
const npm = (command) => execSync(`npm ${command}`, { env, stdio: ["ignore", 2, 2] });

if (!existsSync("node_modules/tsx")) npm("ci --include=dev --ignore-scripts --no-audit --no-fund");
npm("run build");
