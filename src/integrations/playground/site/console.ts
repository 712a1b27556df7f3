import { Background } from "./background.js";
import { byId } from "./dom.js";
import type { Jobs } from "./worker.js";

/** Runs a program, and shows what it prints. */
export class Console {
  readonly #runner = new Background("run");
  #unpainted = "";
  #latestRun?: object;

  constructor() {
    byId("stop").onclick = () => {
      this.#runner.stop();
      byId("run").focus();
    };
  }

  clear(status: string): void {
    this.#runner.stop();
    this.#latestRun = undefined;
    this.#unpainted = byId("printed").textContent = byId("failure").textContent = "";
    this.#setStatus(status);
  }

  /** An error from `prepare` is shown as the run's own. */
  async run(prepare: () => Promise<Parameters<Jobs["run"]>[0]>): Promise<void> {
    this.clear("Running…");
    const thisRun = (this.#latestRun = {});
    let failure = "";
    let isFinished = true;
    try {
      const request = await prepare();
      if (thisRun !== this.#latestRun) return;
      byId<HTMLButtonElement>("stop").disabled = false;
      isFinished = await this.#runner.start(request, (event) => {
        if ("printed" in event) this.#print(event.printed);
        else failure = event.failure;
      });
    } catch (error) {
      failure = (error as Error).message;
    }
    if (thisRun !== this.#latestRun) return;
    byId("failure").textContent = failure;
    this.#paint();
    this.#setStatus(failure ? "Failed" : isFinished ? "Finished" : "Stopped");
  }

  #print(text: string): void {
    if (!this.#unpainted) requestAnimationFrame(() => this.#paint());
    this.#unpainted += text;
  }

  #paint(): void {
    byId("printed").append(this.#unpainted);
    this.#unpainted = "";
    byId("output").scrollTop = byId("output").scrollHeight;
  }

  #setStatus(status: string): void {
    byId("run-status").textContent = status;
    byId<HTMLButtonElement>("stop").disabled = true;
  }
}
