// A table's cells as they stand in its file, each with the means to say what it is.

import { el } from "./dom.js";

// `settle` is given {columns: {heading: what it holds}}, or {ignore: [a cell]} to ignore it or heed it again.
export function cells({ rows, letters = [], choices, more_rows: more }, settle) {
  const fateOf = (cell) => (cell.error ? "refused" : cell.notes.some((each) => each.level === "doubt") ? "doubt" : cell.fate);
  const means = (cell) => {
    const isOpen = ["refused", "doubt"].includes(fateOf(cell));
    const onchange = (event) => settle({ columns: { [cell.column || cell.under]: event.target.value } });
    const picker = (text) => el("select", { "aria-label": `What ${cell.column || cell.under} holds`, value: "", onchange },
      el("option", { value: "", disabled: true }, text), choices.map((choice) => el("option", {}, choice)));
    const toggle = (text) => el("button", { class: "plain settle", onclick: () => settle({ ignore: [cell.at] }) }, text);
    if (cell.column) return picker(isOpen ? "What is it?" : cell.what);
    if (cell.fate === "ignored") return toggle("Heed it again");
    return isOpen && (cell.under ? picker("What is this column?") : toggle("Ignore this cell"));
  };
  const said = (cell) => [cell.error, ...cell.notes.filter((each) => each.level === "doubt").map((each) => each.message)];
  const drawn = (cell) => el("td", { id: cell.id, class: `fate ${fateOf(cell)}`, title: cell.what },
    el("div", {}, cell.text), said(cell).filter(Boolean).map((text) => el("small", { class: "error" }, text)), cell.text && means(cell));
  return [
    el("div", { class: "scroll" }, el("table", { class: "fates" },
      el("tr", {}, el("td", { class: "corner" }), letters.map((each) => el("th", { scope: "col" }, each))),
      rows.map((row, n) => el("tr", {}, el("th", { scope: "row" }, n + 1), row.map(drawn))))),
    more > 0 && el("small", {}, `And ${more} more rows.`),
  ];
}
