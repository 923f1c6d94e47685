// Draws the form that the server describes. It knows no key, unit or rule.

import { $, el } from "./dom.js";

const idOf = (keys, prefix = "f") => `${prefix}:${encodeURIComponent(keys.join("/"))}`;
const opened = new Set();
let shape = "";
let fields = [];

export function drawForm(sections, page) {
  // The elements are replaced only when the form's shape changes, so that typing does not move the cursor.
  const changing = ["value", "error", "inherited", "inherited_from", "is_first"];
  const next = JSON.stringify(sections, (key, value) => (changing.includes(key) ? undefined : value));
  fields = [];
  const drawn = sections.filter((each) => !each.together || each.together.radios.length > 1).map((each) => section(each, page));
  if (next !== shape) {
    const { id, value, selectionStart } = document.activeElement;
    $("form").replaceChildren(...drawn);
    $(id)?.focus({ preventScroll: true });
    if ($(id)?.dataset.field) Object.assign($(id), { value, selectionStart, selectionEnd: selectionStart });
    shape = next;
  }
  fields.forEach((field) => fill(field, page));
}

function fill(field, page) {
  const input = $(idOf(field.keys)), note = $(idOf(field.keys, "n"));
  if (!page.isTyping(input)) input.value = field.value;
  input.placeholder = field.inherited || (input.dataset.field === "cell" ? "" : field.example);
  input.classList.toggle("inherited", Boolean(field.inherited) && !field.value);
  input.setAttribute("aria-invalid", Boolean(field.error));
  const inherited = field.inherited && `Inherited from ${field.inherited_from}.`;
  input.title = inherited || field.help;
  note.textContent = field.error || (input.dataset.field === "cell" ? "" : inherited || field.help);
  note.className = field.error ? "error" : "";
  for (let box = input.closest("details"); box && field.error; box = box.parentElement.closest("details")) box.open = true;
}

function input(field, page, attributes = {}) {
  fields.push(field);
  const change = (value) => ({ action: "set", keys: field.keys, value, takes_structure: field.takes_structure });
  const list = field.choices.length > 0 && idOf(field.keys, "l");
  return [
    el(field.value.includes("\n") ? "textarea" : "input", {
      id: idOf(field.keys), list, "data-field": "own", "aria-describedby": idOf(field.keys, "n"),
      autocomplete: "off", spellcheck: "false", oninput: (event) => page.typed(event.target, change), ...attributes,
    }),
    list && el("datalist", { id: list }, field.choices.map((choice) => el("option", { value: choice }))),
    el("small", { id: idOf(field.keys, "n") }),
  ];
}

const labelled = (page) => (field) =>
  el("div", { class: "field" }, el("label", { for: idOf(field.keys) }, field.label), input(field, page));

function section(own, page) {
  const keys = own.add === "radio" ? ["transmitters"] : ["exposure"];
  return el("section", { id: own.id },
    el("h2", {}, own.title),
    own.note && el("p", { class: "quiet" }, own.note),
    own.groups.map((each) => el("div", { class: "card" }, group(each, page))),
    own.together && el("div", { class: "card" }, together(own.together, page)),
    own.add && el("button", { id: `add-${own.add}`, onclick: () => page.change({ action: "add", keys }) }, `Add a ${own.add}`),
    own.add === "radio" && el("button", { id: "add-table", onclick: () => page.askForTable() }, "Add from a table…"));
}

function nameInput(keys, name, label, page, attributes = {}) {
  const onchange = (event) => page.change({ action: "rename", keys, value: event.target.value }, () => (event.target.value = name));
  return el("input", { id: idOf(keys, "r"), class: "name", value: name, "aria-label": label, onchange, ...attributes });
}

const remover = (keys, what, text, page) =>
  el("button", { class: "plain", "aria-label": `Remove ${what}`, onclick: () => page.change({ action: "remove", keys }) }, text);

function group(own, page, depth = 0) {
  // A nested group with no field marked first shows all its fields. Only a field has a label.
  const showsAllFields = depth > 0 && !own.fields.some((field) => field.is_first);
  const isFirst = (each) => each.is_first !== false || (showsAllFields && each.label);
  const parts = (wanted) => [
    el("div", { class: "fields" }, own.fields.filter((each) => Boolean(isFirst(each)) === wanted).map(labelled(page))),
    own.groups.filter((each) => Boolean(isFirst(each)) === wanted).map((each) => el("div", { class: "part" }, group(each, page, depth + 1))),
  ];
  const id = idOf(own.keys, "d"), ontoggle = (event) => (event.target.open ? opened.add(id) : opened.delete(id));
  const hasMore = [...own.fields, ...own.groups].some((each) => !isFirst(each));
  return [
    own.title && el("div", { class: "title" },
      own.name ? nameInput(own.keys, own.name, "Name of the radio", page) : el(depth ? "h4" : "h3", {}, own.title),
      own.removable && remover(own.keys, own.title, "Remove", page)),
    parts(true),
    own.grid && grid(own, page),
    hasMore && el("details", { open: opened.has(id), ontoggle }, el("summary", {}, "More"), parts(false)),
  ];
}

function grid({ keys, name, grid: { columns, rows } }, page) {
  const onpaste = (row, column) => (event) => {
    const value = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(value.trim())) return;
    event.preventDefault();
    event.target.blur();
    page.paste({ action: "paste", keys, value, row, column }, name);
  };
  const line = (mode, row) => el("tr", {},
    el("td", {}, nameInput(mode.keys, mode.name, "Name of the mode", page, { onpaste: onpaste(row, 0) })),
    mode.cells.map((field, n) => el("td", {}, input(field, page, {
      "aria-label": `${field.label} of ${mode.name}`, "data-field": "cell", onpaste: onpaste(row, n + 1),
    }))),
    el("td", {}, remover(mode.keys, mode.name, "×", page)));
  return el("div", { class: "modes" },
    rows.length > 0 && el("table", { class: "grid" },
      el("thead", {}, el("tr", {}, ["Mode", ...columns].map((each) => el("th", { scope: "col" }, each)), el("td"))),
      el("tbody", {}, rows.map(line))),
    el("button", { id: idOf(keys, "a"), class: "plain", onclick: () => page.change({ action: "add", keys: [...keys, "modes"] }) }, "+ Add a mode"),
    rows.length > 0 && el("small", {}, "Cells pasted from Excel fill the grid. A shaded cell is inherited."));
}

function together({ radios, how, groups }, page) {
  const set = (value) => page.change({ action: "set", keys: ["simultaneous"], value: Array.isArray(value) && value.length === 0 ? "none" : value });
  const ways = { all: ["All at once (assumed)", ""], none: ["One at a time", "none"], groups: ["In these groups", [radios]] };
  const toggledIn = (names, radio) => (names.includes(radio) ? names.filter((name) => name !== radio) : [...names, radio]);
  const toggled = (n, radio) => groups.map((each, at) => (at === n ? toggledIn(each, radio) : each)).filter((each) => each.length);
  const choice = (type, id, checked, onchange, text) => el("label", {}, el("input", { type, id, name: type === "radio" && "how", checked, onchange }), text);
  return [
    el("div", { class: "choices", role: "radiogroup", "aria-label": "Which radios send together" },
      Object.entries(ways).map(([way, [text, value]]) => choice("radio", `how-${way}`, way === how, () => set(value), text))),
    groups.map((each, n) => el("fieldset", { class: "choices" }, el("legend", {}, `Group ${n + 1}`),
      radios.map((radio) => choice("checkbox", idOf([n, radio], "g"), each.includes(radio), () => set(toggled(n, radio)), radio)))),
    how === "groups" && el("button", { id: "add-group", class: "plain", onclick: () => set([...groups, [radios[0]]]) }, "+ Add a group"),
  ];
}
