// The checklist before an issue.

import { item } from "./attention.js";
import { field, okOnEnter, open } from "./dialogs.js";
import { $, el, guarded, table } from "./dom.js";
import { act, state } from "./project.js";

export const issue = guarded(async (isWhole = true) => {
  const asked = { whole_family: isWhole };
  const { items, can_issue: canIssue, next, since, reports, rows } = await act("changes", asked);
  // What is issued must be what this list was made for.
  const listed = state.stamp;
  const freeze = async () => {
    if (!$("reason").value.trim()) throw new Error("Say why this revision is issued.");
    await act("save", { stamp: listed }).catch(async (error) => {
      await issue(isWhole);
      throw error;
    });
    await act("issue", { ...asked, text: $("reason").value });
  };
  const scope = (value, text) =>
    el("label", {}, el("input", { type: "radio", name: "scope", checked: value === isWhole, onchange: () => issue(value) }), text);
  const heading = !canIssue ? "Before it can be issued:" : items.length ? "Nothing stops the issue, but look at these:" : "Nothing is open.";
  open(reports.length ? `Issue revision ${next}` : "Nothing to issue", "Save and issue", freeze,
    state.family.length > 0 && el("div", { class: "ticks" }, scope(true, "Every model"), scope(false, `Only ${state.variant}`)),
    el("h3", { class: canIssue && items.length === 0 ? "good" : "" }, heading),
    el("ul", { class: "attention" }, items.map((each) => item(each, () => issue(isWhole)))),
    reports.length > 1 && el("p", {}, `${reports.length} reports: ${reports.join(", ")}.`),
    reports.length > 0 && el("p", {}, !since ? "This is the first issue." : rows.length ? `Changed since ${since}:` : `No input has changed since ${since}.`),
    rows.length > 0 && el("div", { class: "scroll" }, table({
      columns: ["What", "Before", "Now"].map((each) => ({ heading: each, kind: "text" })),
      rows: rows.map((row) => row.map((text) => ({ text, style: "" }))),
    })),
    canIssue && field("reason", "Reason, as the report will print it", "input", { value: since ? "" : "Original issue", onkeydown: okOnEnter }),
    canIssue && el("small", {}, "An issued revision is frozen, and is never changed again."));
  $("dialog-ok").disabled = !canIssue;
});
