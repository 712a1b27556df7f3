import { byId, element } from "./drawing/dom.js";
import { EXAMPLES } from "./examples.js";
import { LogicView } from "./logic-view.js";
import { ProgramView } from "./program-view.js";
import { Session } from "./session.js";
import type { State } from "./state.js";
import { everyTab } from "./storage.js";

const session = new Session((state) => {
  programView.show(state);
  logicView.show(state);
  showView(state.view);
});
const programView = new ProgramView(session);
const logicView = new LogicView(session);
const viewButtons = [...document.querySelectorAll<HTMLInputElement>("[name=view]")];

function showView(view: State["view"]): void {
  for (const choice of viewButtons) {
    choice.checked = choice.value === view;
    byId(choice.value).hidden = !choice.checked;
  }
}

for (const choice of viewButtons) {
  choice.onchange = () => {
    session.update({ view: choice.value as State["view"] });
    showView(session.state.view);
    if (session.state.view === "logic") logicView.decide();
  };
}

const menu = byId<HTMLSelectElement>("examples");
menu.append(element("option", { value: "", hidden: true }, "Examples"));
for (const label of new Set(EXAMPLES.map(({ group }) => group))) {
  const options = EXAMPLES.flatMap(({ group, title }, index) =>
    group === label ? new Option(title, String(index)) : [],
  );
  menu.append(element("optgroup", { label }, ...options));
}
menu.onchange = async () => {
  const example = EXAMPLES[Number(menu.value)];
  if (example) await session.openExample(example);
  if (session.state.view === "logic") logicView.decide();
};
// Not at once, so that the arrow keys can go on from the last choice.
menu.onblur = () => (menu.value = "");

const { style } = document.documentElement;
style.colorScheme = everyTab.recall("theme") ?? "";
byId("theme").onclick = () => {
  const isDark = style.colorScheme
    ? style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  everyTab.store("theme", (style.colorScheme = isDark ? "light" : "dark"));
};

byId("share").onclick = () => session.share();
addEventListener("hashchange", () => session.open());
void session.open();
