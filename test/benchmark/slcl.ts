import { join } from "node:path";
import { duration, heading, isInstalled, node, propc, race, row, run, scratch, times } from "./measure.js";

const KERNELS = { fibonacci: 37, sieve: 20_000_000, sort: 2_000_000, strings: 3000 };

export function slcl() {
  heading("kernel", "SLCL", "times hand-written JavaScript", "faster than CPython by");
  const ratios = Object.entries(KERNELS).map(([name, size]) => {
    const kernel = (extension) => join(import.meta.dirname, "kernels/slcl", name + extension);
    run(propc(kernel(".slcl"), "-o", scratch("kernel.mjs")));
    const python = isInstalled("python3") ? [["python3", kernel(".py"), size]] : [];
    const [ours, peer, cpython] = race(
      [node(scratch("kernel.mjs"), size), node(kernel(".js"), size), ...python],
      { rounds: 3 },
    );
    row(name, duration(ours), times(ours / peer), cpython ? times(cpython / ours) : "not installed");
    return ours / peer;
  });
  row("geometric mean", "", times(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)), "");
}
