// The controls that the form and its grids share.

import { el } from "./dom.js";
import { change, commit, hold } from "./project.js";

export const isMarked = (part) => Boolean(part.error) || part.notes?.length > 0;

export const messages = (part) => el("div", { class: "messages", id: `${part.id}-said` },
  part.error && el("small", { class: "error" }, part.error),
  (part.notes ?? []).map((each) => el("small", { class: each.level }, each.message)));

export const described = (part) => ({
  "aria-describedby": `${part.id}-said`,
  "aria-invalid": String(Boolean(part.error)),
  "data-help": [part.help, part.inherited && `Inherited from ${part.inherited_from}.`].filter(Boolean).join(" "),
});

// A text that counts only when it is complete: on Enter, on leaving it, or before anything else is done.
export const completed = (id, value, oncommit, attributes) => el("input", {
  id, value, oncommit, autocomplete: "off", spellcheck: "false",
  oninput: (event) => hold(event.target), onkeydown: (event) => event.key === "Enter" && commit(), ...attributes,
});

export const nameInput = (part, attributes = {}) =>
  completed(`${part.id}-name`, part.name, (value) => change(part.id, "rename", { value }, `${part.id}-name`), {
    class: "name", "aria-label": `Name of ${part.name}`, readonly: part.is_name_fixed,
    "data-help": part.is_name_fixed && "This name is given by another file.", ...attributes,
  });

export const remover = (part, text = "×") => el("button", {
  id: `${part.id}-remove`, class: "plain remove", "aria-label": `Remove ${part.name ?? part.label}`, tabindex: text === "×" && "-1",
  onclick: () => change(part.id, "remove"),
}, text);
