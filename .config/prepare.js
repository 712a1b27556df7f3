// Plain JavaScript, because it runs before any tool is known to be installed.
import { execSync } from "node:child_process";

execSync("npm run build", { stdio: ["ignore", 2, 2] });
