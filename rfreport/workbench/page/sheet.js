// A table that the declaration links.

import { cells } from "./cells.js";
import { messages, remover } from "./controls.js";
import { askForName } from "./dialogs.js";
import { el, guarded } from "./dom.js";
import { act, partNow } from "./project.js";

export function linkedSheet(part, drawn) {
  const ask = (action, more) => act(action, () => ({ keys: partNow(part.id).keys, ...more }));
  const keep = () => askForName("Keep this recipe for the laboratory", "A name for this layout of table", "Keep it",
    (recipe) => ask("keep_recipe", { recipe }));
  return el("div", { class: "sheet", id: part.id },
    el("div", { class: "title" },
      el("h4", {}, `From ${part.file}`, el("small", {}, "Change its values in that file. This page follows when you save it.")),
      el("span", {},
        part.can_keep && el("button", { class: "plain keep", onclick: keep }, "Keep this recipe for the laboratory…"),
        part.removable && remover(part, "Unlink"))),
    messages(part),
    el("div", { class: "fields" }, part.parts.map(drawn)),
    cells(part, guarded((more) => ask("settle_cell", more))));
}
