// A mistake, doubt or warning, with the way to its field.

import { confirm } from "./dialogs.js";
import { $, el, link } from "./dom.js";
import { goTo } from "./form.js";
import { change } from "./project.js";

const LEVELS = { mistake: "To mend", doubt: "Doubt", warning: "Warning", confirm: "To confirm" };

// `then` follows a change that the item itself makes.
export function item(own, then = () => {}) {
  const button = (name, text, onclick) => el("button", { class: `plain ${name}`, onclick }, text);
  const lead = () => {
    $("dialog").close();
    goTo(own.field);
  };
  return el("li", { class: `item ${own.level}` },
    el("span", { class: "level" }, LEVELS[own.level]),
    own.field && button("where", own.where || "Show", lead),
    ` ${own.message} `,
    own.table && button("confirm", "Confirm…", () => confirm(own.table)),
    own.split && button("split", "Make a radio of each", () => change(own.split, "split").then(then)),
    own.today && button("today", "Use today’s", () => change(own.field, "set", { value: own.today }).then(then)),
    own.variants && el("small", {}, `In ${own.variants}`));
}

export const issuedLink = (project, own) =>
  el("a", { class: "issued", href: link("issued.pdf", { project, at: own.at }), title: `Revision ${own.revision}, ${own.date}`, download: own.name }, own.name);
