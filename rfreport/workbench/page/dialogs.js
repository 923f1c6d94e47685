// The dialogs: a table's cells, confirming a rule table, and issuing.

import { $, el, table } from "./dom.js";
import { ask } from "./server.js";

function open(title, action, onOk, ...body) {
  $("dialog-title").textContent = title;
  $("dialog-body").replaceChildren(...body.flat(Infinity).filter(Boolean));
  $("dialog-error").textContent = "";
  Object.assign($("dialog-ok"), { textContent: action, disabled: false, onclick: () => attempt(onOk) });
  $("dialog-cancel").onclick = () => $("dialog").close();
  if (!$("dialog").open) $("dialog").showModal();
}

async function attempt(work) {
  try {
    await work();
    $("dialog").close();
  } catch (error) {
    $("dialog-error").textContent = error.message;
  }
}

const field = (id, label, tag = "input", attributes = {}) =>
  el("p", { class: "field" }, el("label", { for: id }, label), el(tag, { id, ...attributes }));

export function takeTables(textarea, upload, then) {
  const read = (file) => {
    const reader = new FileReader();
    reader.onload = () => then({ kind: file.name, data: reader.result.split(",")[1] ?? "" });
    if (file) reader.readAsDataURL(file);
  };
  textarea.oninput = (event) => {
    const isTyped = event.inputType === "insertText";
    if (!isTyped && textarea.value.includes("\n")) then({ text: textarea.value });
  };
  textarea.onchange = () => {
    if (textarea.value.trim() && !$("dialog").open) then({ text: textarea.value });
  };
  textarea.ondragover = (event) => event.preventDefault();
  textarea.ondrop = (event) => {
    event.preventDefault();
    read(event.dataTransfer.files[0]);
  };
  upload.onchange = () => read(upload.files[0]);
}

export function askForTable(page) {
  open("Add radios from a power table", "Read it", async () => {}, el("div", { class: "drop" },
    el("textarea", { id: "more-paste", rows: 6, "aria-label": "Paste a power table", placeholder: $("paste").placeholder }),
    el("input", { id: "more-upload", type: "file", "aria-label": "Choose a power table" })));
  $("dialog-ok").onclick = () => showTable({ text: $("more-paste").value }, page);
  takeTables($("more-paste"), $("more-upload"), (source) => showTable(source, page));
}

const letters = (n) => (n >= 26 ? letters(Math.floor(n / 26) - 1) : "") + String.fromCharCode(65 + (n % 26));

export async function showTable(source, page) {
  const asked = { columns: {}, ignore: [], ...source };
  const again = (more) => showTable({ ...asked, ...more }, page);
  const use = async () => page.show(await ask("table", { ...asked, use: true }));
  const found = await ask("table", asked).then((answer) => answer.table, (error) => ({ failure: error.message }));
  if (found.failure) {
    const choose = (key, label) => field(`table-${key}`, label, "input", { value: asked[key], onchange: (event) => again({ [key]: event.target.value }) });
    open("The table cannot be read yet", "Use this table", use, el("p", { class: "error" }, found.failure),
      asked.data && el("div", { class: "fields" }, choose("sheet", "Sheet"), choose("encoding", "Encoding")));
    $("dialog-ok").disabled = true;
    return;
  }
  const headingRows = found.rows.map((row) => row.some((cell) => cell.fate === "heading"));
  const settle = (cell, row, column) => {
    const refused = ["refused", "doubt"].includes(cell.fate);
    if (headingRows[row] && (refused || cell.fate === "heading")) {
      const onchange = (event) => again({ columns: { ...asked.columns, [cell.text]: event.target.value } });
      return el("select", { "aria-label": `What ${cell.text} holds`, onchange },
        el("option", { value: "", disabled: true, selected: true }, refused ? "What is it?" : cell.what || "heading"),
        found.choices.map((choice) => el("option", {}, choice)));
    }
    const onclick = () => again({ ignore: [...asked.ignore, `${letters(column)}${row + 1}`] });
    return refused ? el("button", { class: "plain", onclick }, "Ignore this cell") : el("small", {}, cell.fate);
  };
  open("How each cell is read", "Use this table", use,
    found.problems.map((each) => el("p", { class: "error" }, each)),
    el("div", { class: "scroll" }, el("table", { class: "fates" }, found.rows.map((cells, row) => el("tr", {},
      el("th", { scope: "row" }, row + 1),
      cells.map((cell, column) => el("td", { class: cell.fate, title: cell.what }, cell.text && [el("div", {}, cell.text), settle(cell, row, column)])))))),
    found.more_rows > 0 && el("small", {}, `And ${found.more_rows} more rows.`),
    found.warnings.map((each) => el("p", { class: "caution" }, each)));
  $("dialog-ok").disabled = found.problems.length > 0;
}

export function confirm(rule, page) {
  const record = async () => {
    page.show(await ask("save"));
    page.show(await ask("confirm", { kind: rule.id, name: $("by").value, text: $("against").value }));
  };
  open(rule.title, "Every value agrees: save and record", record,
    el("p", {}, `Compare these values with the regulator’s own text, once for your laboratory. It is published at: ${rule.published}`),
    table(rule),
    field("by", "Your name"),
    field("against", "If you like, paste the regulator’s table, and each cell is compared for you", "textarea", { rows: 3 }));
}

export async function issue(page) {
  const { next, since, rows } = await ask("changes");
  const freeze = async () => {
    if (!$("reason").value.trim()) throw new Error("Say why this revision is issued.");
    page.show(await ask("save"));
    page.show(await ask("issue", { text: $("reason").value }));
  };
  open(`Issue revision ${next}`, "Save and issue", freeze,
    el("p", {}, !since ? "This is the first issue." : rows.length ? `Changed since ${since}:` : `No input has changed since ${since}.`),
    rows.length > 0 && table({
      columns: ["What", "Before", "Now"].map((heading) => ({ heading, kind: "text" })),
      rows: rows.map((row) => row.map((text) => ({ text, style: "" }))),
    }),
    field("reason", "Reason, as the report will print it", "input", { value: since ? "" : "Original issue" }),
    el("small", {}, "An issued revision is frozen, and is never changed again."));
}
