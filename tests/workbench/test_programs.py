"""What a program that was written against the routes of 0.2 reads."""

from tests.support import COMPLETE, write
from tests.workbench.support import TWO_RADIOS, Client

FIELD = {"keys", "label", "help", "choices", "example", "takes_structure", "error", "is_first"}
VALUE = {"value", "inherited", "inherited_from"}


def program(text):
    return Client(write("d.yaml", text), says=())


def sections(state):
    return {each["id"]: each for each in state["sections"]}


def field(group, key):
    return next(each for each in group["fields"] if each["keys"][-1] == key)


def test_the_form_is_groups_of_fields_with_their_values_as_the_file_has_them(here):
    found = sections(program(TWO_RADIOS).ask("state"))
    assert list(found) == ["device", "radios", "exposure", "together", "paperwork", "lab"]
    assert (found["radios"]["add"], found["exposure"]["add"]) == ("radio", "condition")
    rules = field(found["device"]["groups"][0], "rules")
    assert set(rules) == FIELD | VALUE
    assert (rules["value"], rules["takes_structure"]) == ("[fcc]", True)
    assert field(found["exposure"]["groups"][0], "separation_of")["value"] == "{A: 25 cm}"
    together = found["together"]["together"]
    assert (together["how"], together["groups"], together["radios"]) == ("groups", [["A", "B"]], ["A", "B"])


def test_a_cell_has_its_unit_and_what_the_radio_hands_down(here):
    row = sections(program(TWO_RADIOS).ask("state"))["radios"]["groups"][0]["grid"]["rows"][0]
    cells = {each["keys"][-1]: each for each in row["cells"]}
    assert (row["name"], cells["conducted"]["value"]) == ("802.11b", "20 dBm")
    assert [cells["gain"][key] for key in sorted(VALUE)] == ["2 dBi", "the radio", ""]


def test_a_mistake_has_its_hint_and_stands_at_its_field(here):
    state = program(TWO_RADIOS).change(
        "set", "transmitters", "B", "gain", value="[1 dBi, zz]", takes_structure=True
    )
    (problem,) = state["problems"]
    assert ('"zz"' in problem["message"], "dBi" in problem["hint"], state["results"]) == (True, True, None)
    assert '"zz"' in field(sections(state)["radios"]["groups"][1], "gain")["error"]


def test_the_results_say_why_a_report_is_a_draft(here):
    assert any("DRAFT" in each for each in program(TWO_RADIOS).ask("state")["results"]["warnings"])


def test_an_edit_without_a_change_is_a_bad_request(here):
    assert program(COMPLETE).request("edit").status_code == 400
