// The dialog, and those that take in a table or confirm a rule table.

import { cells } from "./cells.js";
import { $, contentOf, el, guarded, table } from "./dom.js";
import { act, go, state } from "./project.js";

export function open(title, action, onOk, ...body) {
  const attempt = async () => {
    $("dialog-ok").disabled = true;
    try {
      await onOk();
      $("dialog").close();
    } catch (error) {
      $("dialog-error").textContent = error.message;
      // The dialog may have been made anew meanwhile.
      if ($("dialog-ok").onclick === attempt) $("dialog-ok").disabled = false;
    }
  };
  $("dialog-title").textContent = title;
  $("dialog-body").replaceChildren(...body.flat(Infinity).filter(Boolean));
  $("dialog-error").textContent = "";
  Object.assign($("dialog-ok"), { textContent: action, disabled: false, onclick: attempt });
  $("dialog-cancel").onclick = () => $("dialog").close();
  if (!$("dialog").open) $("dialog").showModal();
}

export const field = (id, label, tag = "input", attributes = {}) =>
  el("p", { class: "field" }, el("label", { for: id }, label), el(tag, { id, ...attributes }));

export const okOnEnter = (event) => event.key === "Enter" && $("dialog-ok").click();

export const askForName = (title, label, action, then, ...more) =>
  open(title, action, () => then($("asked").value), field("asked", label, "input", { onkeydown: okOnEnter }), more);

export function dropZone(id, then) {
  const read = guarded(async (file) => file && then({ kind: file.name, data: await contentOf(file) }));
  return el("div", { class: "drop-zone" },
    el("textarea", {
      id, rows: 3, "aria-label": "Paste a power table",
      placeholder: "Paste a power table from Excel or Word here, with its headings. Or drop the file.",
      oninput: ({ inputType, target }) => inputType === "insertFromPaste" && target.value.includes("\n") && then({ text: target.value }),
      onchange: ({ target }) => target.value.trim() && !$("dialog").open && then({ text: target.value }),
      ondragover: (event) => event.preventDefault(),
      ondrop(event) {
        event.preventDefault();
        read(event.dataTransfer.files[0]);
      },
    }),
    el("label", { class: "upload" }, "Choose a file…", el("input", {
      id: `${id}-file`, type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xls,.ods,.docx",
      onchange: ({ target }) => read(target.files[0]).then(() => (target.value = "")),
    })));
}

export function askForTable() {
  open("Add radios from a power table", "Read it", null, dropZone("more-paste", showTable));
  $("dialog-ok").onclick = () => showTable({ text: $("more-paste").value });
}

// With no project open, the table starts one.
export async function showTable(source) {
  const asked = { columns: {}, ignore: [], ...source };
  const send = (more) => (state.project ? act("table", { ...asked, ...more }) : go("table", { ...asked, ...more, project: ":new" }));
  const use = () => send({ use: true, recipe: $("recipe")?.value ?? "" });
  const found = await send().then((answer) => answer.table, (error) => ({ failure: error.message }));
  if (found.failure) {
    const choose = (key, label) =>
      field(`table-${key}`, label, "input", { value: asked[key] ?? "", onchange: ({ target }) => showTable({ ...asked, [key]: target.value }) });
    open("The table cannot be read yet", "Use this table", use, el("p", { class: "error" }, found.failure),
      asked.data && el("div", { class: "fields" }, choose("sheet", "Sheet"), choose("encoding", "Encoding")));
    $("dialog-ok").disabled = true;
    return;
  }
  const settle = ({ columns = {}, ignore = [] }) => showTable({
    ...asked,
    columns: { ...asked.columns, ...columns },
    ignore: [...asked.ignore, ...ignore].filter((each) => asked.ignore.includes(each) !== ignore.includes(each)),
  });
  open("How each cell is read", "Use this table", use,
    found.problems.map((each) => el("p", { class: "error" }, each)),
    cells(found, settle),
    found.radios.length > 0 && el("p", {}, found.radios.length > 1 ? `Radios, which are added up: ${found.radios.join(", ")}.` : "One radio, which sends one row at a time."),
    [...found.replaced, ...found.warnings].map((each) => el("p", { class: "item warning" }, each)),
    found.can_keep && field("recipe", "To have the laboratory read every such table this way, name the recipe"));
  $("dialog-ok").disabled = found.problems.length > 0;
}

export const confirm = guarded(async (id) => {
  const rule = await act("rule_table", { kind: id });
  const record = async () => {
    await act("save");
    await act("confirm", { kind: id, name: $("by").value, text: $("against").value });
  };
  open(rule.title, "Every value agrees: save and record", record,
    el("p", {}, `Compare these values with the regulator’s own text, once for your laboratory. It is published at: ${rule.published}`),
    table(rule),
    field("by", "Your name"),
    field("against", "If you like, paste the regulator’s table, and each cell is compared for you", "textarea", { rows: 3 }));
});
