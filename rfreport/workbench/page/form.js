// Draws the form that the server describes. It knows no key, unit or rule.

import { described, isMarked, messages, nameInput, remover } from "./controls.js";
import { askForTable } from "./dialogs.js";
import { $, contentOf, el, guarded, link, update } from "./dom.js";
import { grid } from "./grid.js";
import { act, change, isHeld, partNow, parts, redraw, state, typed, view } from "./project.js";
import { linkedSheet } from "./sheet.js";

// The ids of the groups that are unfolded, and of those that show their rarer fields too.
const opened = new Set();
const showingAll = new Set();

export function drawForm() {
  const jump = (each) => el("button", { class: "plain", onclick: () => $(each.id).scrollIntoView() }, each.title);
  update($("sections"), [el("a", { href: "#home" }, "‹ Projects"), state.sections.length > 1 && state.sections.map(jump)]);
  update($("form"), state.sections.map(section), isHeld);
}

export const goTo = guarded(async (id) => {
  if (parts.get(id)?.kind === "row") await expand(id);
  for (let at = parts.get(id)?.holder; at; at = parts.get(at).holder) opened.add(at);
  redraw();
  const target = $(id);
  target?.scrollIntoView({ block: "center" });
  (target?.matches("input, select, textarea") ? target : target?.querySelector("input, select, button"))?.focus({ preventScroll: true });
});

function expand(id) {
  view.expanded = id;
  return act("state");
}

const toggler = (set, id) => () => {
  if (!set.delete(id)) set.add(id);
  redraw();
};

const hasMark = (part) => isMarked(part) || (part.parts ?? []).some(hasMark);
const drawn = (part) => KINDS[part.kind](part);

const section = (own) => el("section", { id: own.id },
  el("h2", {}, own.title),
  own.note && el("p", { class: "quiet" }, own.note),
  own.id === "lab" && state.has_lab === false &&
    el("button", { id: "use-lab", onclick: guarded(() => act("use_lab")) }, "Use this folder’s laboratory"),
  own.parts.map((each) => el("div", { class: each.kind === "list" ? "cards" : "card", id: `${each.id}-card` }, drawn(each))),
  own.takes_tables && el("button", { id: "add-table", onclick: askForTable }, "Add from a table…"));

// The cursor goes to what was added, unless the user has already gone on.
const adder = (part, text = part.add) => el("button", {
  id: `${part.id}-add`, class: "plain add", "aria-label": `${part.add}: ${part.label}`, title: part.add, tabindex: text === "+" && "-1",
  async onclick({ currentTarget }) {
    const controls = () => [...$("form").querySelectorAll("input, textarea")];
    const before = new Set(controls().map((each) => each.id));
    await change(part.id, "add");
    const added = controls().filter((each) => !before.has(each.id) && each.checkVisibility());
    const isWaiting = [currentTarget, document.body].includes(document.activeElement);
    // A single value becomes a list whose last row is the new one.
    if (isWaiting) added.at(part.kind === "text" ? -1 : 0)?.focus();
  },
}, text === "+" ? text : `+ ${text}`);

function field(part, control, ...beside) {
  const drop = part.inherited && el("button", {
    class: "plain drop", tabindex: "-1", title: "Do without the inherited value", onclick: () => change(part.id, "drop"),
  }, "×");
  const inherit = part.is_dropped && el("button", { class: "plain", onclick: () => change(part.id, "set") }, "Inherit");
  return el("div", { class: `field${part.is_prose ? " wide" : ""}`, id: `${part.id}-field` },
    part.name === undefined ? el("label", { for: part.id }, part.label) : nameInput(part),
    el("div", { class: "control" }, control, beside, drop, inherit, part.removable && remover(part)),
    messages(part));
}

function text(part) {
  const control = el(part.is_prose ? "textarea" : "input", {
    id: part.id, value: part.value, rows: part.is_prose && 1, class: `typed${part.inherited ? " inherited" : ""}`,
    placeholder: part.inherited || (part.is_dropped ? "None" : part.example), autocomplete: "off", spellcheck: String(part.is_prose),
    "aria-label": part.name, oninput: (event) => typed(part.id, "set", event.target.value), ...described(part),
  });
  const today = () => change(part.id, "set", { value: new Date().toLocaleDateString("sv") });
  return field(part, control, part.add && adder(part, "+"), part.is_date && el("button", { class: "plain", onclick: today }, "Today"));
}

function choice(part) {
  const unset = part.choices[part.inherited] ?? (part.inherited || part.example);
  const options = { "": unset ? `${unset} (${part.inherited ? "inherited" : "usual"})` : "", ...part.choices };
  options[part.value] ??= part.value;
  const onchange = (event) => change(part.id, "set", { value: event.target.value }, part.id);
  return field(part, el("select", { id: part.id, value: part.value, onchange, ...described(part) },
    Object.entries(options).map(([value, label]) => el("option", { value }, label))));
}

const uploader = (id, accepts, keysNow, label) => el("label", { class: "upload" }, label, el("input", {
  id, type: "file", accept: accepts.join(),
  onchange: guarded(async ({ target }) => {
    const [chosen] = target.files, data = chosen && (await contentOf(chosen));
    target.value = "";
    if (chosen) await act("upload", () => ({ keys: keysNow(), name: chosen.name, data }));
  }),
}));

function file(part) {
  const name = part.value || part.inherited;
  const source = part.picture && link("picture", { project: view.project, key: part.keys.join("."), of: part.picture });
  return field(part, el("div", { class: "file" },
    source ? el("img", { class: "picture", src: source, alt: name }) : name && el("span", {}, name),
    uploader(part.id, part.accepts, () => partNow(part.id).keys, name ? "Replace…" : "Choose…"),
    part.value && el("button", { class: "plain", onclick: () => change(part.id, "set") }, "Remove")));
}

function ticks(part) {
  const isShown = (each) => !each.is_rare || each.is_on || showingAll.has(part.id);
  const tick = (each) => {
    const id = `${part.id}-${encodeURIComponent(each.value)}`;
    const onchange = ({ target }) => change(part.id, target.checked ? "tick" : "untick", { value: each.value }, id);
    return el("label", { id: `${id}-label`, hidden: !isShown(each) },
      el("input", { id, type: "checkbox", checked: each.is_on, onchange, ...described(part) }), each.label,
      each.hint && el("small", {}, each.hint));
  };
  const more = showingAll.has(part.id) ? "Fewer" : "Other editions";
  return el("fieldset", { class: "ticks wide", id: part.id }, el("legend", {}, part.label), part.ticks.map(tick),
    part.ticks.some((each) => each.is_rare) && el("button", { class: "plain", onclick: toggler(showingAll, part.id) }, more),
    messages(part));
}

// A folded field is hidden by its class and stays in its place, so that it is never taken from under the cursor.
function group(part) {
  const isFoldable = part.is_empty && part.label, isOpen = !isFoldable || opened.has(part.id) || hasMark(part);
  const isRare = (each) => each.is_first === false && !hasMark(each), showsAll = showingAll.has(part.id);
  const place = (each) => el("div", { id: `${each.id}-place`, class: `place ${sizeOf(each)}${isRare(each) && !showsAll ? " rare" : ""}` }, drawn(each));
  const heading = isFoldable
    ? el("button", { class: "plain fold", "aria-expanded": String(isOpen), onclick: toggler(opened, part.id) }, part.label)
    : el("h3", {}, part.label);
  return el("div", { class: `group${isOpen ? "" : " folded"}`, id: part.id },
    (part.label || part.removable) && el("div", { class: "title" },
      part.name === undefined ? heading : nameInput(part), part.removable && remover(part, "Remove")),
    messages(part),
    el("div", { class: "fields" }, part.parts.filter((each) => !isTable(each)).map(place)),
    part.parts.some((each) => each.is_first === false) && el("button", {
      id: `${part.id}-more`, class: "plain more", "aria-expanded": String(showsAll), onclick: toggler(showingAll, part.id),
    }, showsAll ? "Fewer" : "More"),
    part.parts.filter(isTable).map(drawn));
}

const isTable = (part) => ["grid", "sheet"].includes(part.kind);

const sizeOf = (part) => (part.is_narrow || (["text", "choice", "file"].includes(part.kind) && !part.is_prose) ? "" : "wide");

const list = (part) => el("div", { class: `list${part.is_narrow ? " narrow" : ""}`, id: part.id },
  part.label && el("h4", {}, part.label), messages(part), el("div", { class: "items" }, part.parts.map(drawn)), part.add && adder(part));

const unreadable = (part) => field(part, el("span", { id: part.id, class: "quiet" }, "This cannot be shown here."));

function together(part) {
  const ways = {
    all: ["All at once (assumed)", () => change(part.id, part.is_inherited ? "drop" : "set")],
    none: ["One at a time", () => change(part.id, "set", { value: "none" })],
    groups: ["In these groups", () => change(part.id, "add")],
  };
  const way = ([name, [label, onchange]]) =>
    el("label", {}, el("input", { type: "radio", id: `how-${name}`, name: "how", checked: name === part.how, onchange }), label);
  return el("div", { id: part.id },
    el("div", { class: "ticks", role: "radiogroup", "aria-label": "Which radios send together" }, Object.entries(ways).map(way)),
    messages(part), part.parts.map(drawn), part.how === "groups" && adder({ ...part, add: "Add a group" }));
}

const KINDS = {
  text, choice, file, ticks, group, list, unreadable, together,
  grid: (part) => grid(part, { drawn, uploader, expand: guarded(expand) }),
  sheet: (part) => linkedSheet(part, drawn),
};
