// A radio's modes, which behave as a spreadsheet's cells do.

import { completed, described, isMarked, messages, nameInput, remover } from "./controls.js";
import { showTable } from "./dialogs.js";
import { el, guarded } from "./dom.js";
import { act, partNow, typed } from "./project.js";

// `row` and `cell` are ids, which become positions only when the request's turn comes.
const paste = guarded(async (id, value, row, cell, control) => {
  const change = () => {
    const own = partNow(id), line = row && partNow(row);
    return {
      action: "paste", keys: own.keys.slice(0, -1), value,
      row: line ? own.parts.findIndex((each) => each.id === row) : own.parts.length + own.more_rows,
      column: cell ? line.parts.findIndex((each) => each.id === partNow(cell).id) + 1 : 0,
    };
  };
  const answer = await act("edit", () => ({ change: change() }), control);
  if (answer.has_headings) await showTable({ text: value, name: partNow(id).keys.at(-2) });
});

const pasteInto = (id, row, cell) => (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.replace(/\r?\n$/, ""))) return;
  event.preventDefault();
  paste(id, text, row, cell);
};

function move(event) {
  const { key, target, shiftKey } = event;
  const lines = [...event.currentTarget.querySelectorAll(".line")].map((each) => [...each.querySelectorAll("input:not([type])")]);
  const row = lines.findIndex((each) => each.includes(target));
  if (row < 0 || event.isComposing || (shiftKey && key !== "Enter")) return;
  const column = lines[row].indexOf(target), { selectionStart: from, selectionEnd: to, value } = target;
  const down = { ArrowUp: -1, ArrowDown: 1, Enter: shiftKey ? -1 : 1 }[key] ?? 0;
  const across = (key === "ArrowRight" && to === value.length) - (key === "ArrowLeft" && from === 0);
  const line = lines[row + down], next = line?.[down ? Math.min(column, line.length - 1) : column + across];
  if (!next || next === target) return;
  event.preventDefault();
  next.focus();
  next.select();
}

export function grid(part, { drawn, uploader, expand }) {
  const width = part.columns.length + 2;
  const cell = (row) => (each) => el("td", { id: `${each.id}-cell`, class: `cell ${each.notes[0]?.level ?? ""}` }, el("input", {
    id: each.id, value: each.value, class: `typed${each.inherited ? " inherited" : ""}`, placeholder: each.inherited,
    "aria-label": `${each.label} of ${row.name}`, autocomplete: "off", spellcheck: "false", ...described(each),
    oninput: (event) => typed(each.id, "cell", event.target.value), onpaste: pasteInto(part.id, row.id, each.id),
  }));
  const below = (id, ...content) => el("tr", { id }, el("td", { colspan: width, class: "below" }, content));
  const line = (row) => [
    el("tr", { id: row.id, class: "line" },
      el("td", { class: "cell" }, nameInput(row, { onpaste: pasteInto(part.id, row.id) })),
      row.parts.map(cell(row)),
      el("td", { class: "end" },
        el("button", {
          id: `${row.id}-more`, class: "plain", "aria-label": `More of ${row.name}`, "aria-expanded": String(Boolean(row.details)),
          title: "More", onclick: () => expand(row.details ? "" : row.id),
        }, row.summary || "…"),
        remover(row))),
    [row, ...row.parts].some(isMarked) && below(`${row.id}-notes`, [row, ...row.parts].filter(isMarked).map(messages)),
    row.details && below(`${row.id}-details`, drawn(row.details)),
  ];
  const heading = ({ label, unit }) => el("th", { scope: "col" }, label, unit && el("small", {}, ` (${unit})`));
  const id = `${part.id}-new`;
  return el("div", { class: "modes", id: part.id, onkeydown: move },
    el("table", { class: "grid", hidden: part.parts.length === 0 },
      el("thead", {}, el("tr", {}, [{ label: "Mode" }, ...part.columns].map(heading), el("td"))),
      el("tbody", {}, part.parts.map(line))),
    part.more_rows > 0 && el("small", {}, `${part.more_rows} more modes are assessed, and are not shown.`),
    messages(part),
    el("div", { class: "line foot" },
      completed(id, "", (name) => name.trim() && paste(part.id, name, null, null, id), {
        class: "new", "aria-label": "A new mode", placeholder: "Name a new mode, or paste rows here", onpaste: pasteInto(part.id),
        "data-help": "Numbers take the heading’s unit. Put ; between antennas or chains. A shaded cell is inherited.",
      }),
      part.parts.length === 0 && uploader(`${part.id}-link`, part.accepts, () => partNow(part.id).keys, "Link a table…")));
}
