"""The workbench's routes, without a browser."""

import base64
import signal
import subprocess
import urllib.request
from pathlib import Path

import pytest

from tests.support import COMPLETE, RFREPORT, results_of, write
from tests.workbench.support import HERE, Client


@pytest.mark.parametrize(
    "stranger",
    [
        {"secret": "guess"},
        {"origin": "http://other.example"},
        {"origin": None},
        {"origin": "null"},
        {"host": "http://other.example:8000", "origin": "http://other.example:8000"},
    ],
)
def test_strangers_are_refused(stranger, here):
    client = Client(write("d.yaml", COMPLETE))
    assert (client.request("state").status_code, client.request("state", **stranger).status_code) == (
        200,
        403,
    )


def test_no_other_file_is_reached(here):
    write("secret.yaml", "device: {name: Secret}")
    client = Client(write("in/d.yaml", COMPLETE))
    for keys in (
        ["extends"],
        ["lab"],
        ["lab", "logo"],
        ["lab", "letterhead"],
        ["transmitters", "T", "modes"],
    ):
        assert "own folder" in client.change("set", *keys, value="../secret.yaml")["error"]
    assert client.http.get(f"/{client.bench.secret}/..%2Fapp.py", base_url=HERE).status_code == 404
    fresh = Client("in/new.yaml")
    assert "cannot be opened" in fresh.request("start", name="../secret.yaml").json["error"]
    assert "exists already" in fresh.request("start", kind="radar", name="d.yaml").json["error"]
    fresh.request("start", kind="radar", name="../up")
    fresh.request("save")
    assert Path("in/up.yaml").exists()


def test_uploads_obey_the_size_limit(here):
    for size, status in ((5_000_001, 422), (8_000_000, 413)):
        assert (
            Client().request("table", kind="t.csv", data=base64.b64encode(b"x" * size).decode()).status_code
            == status
        )


def test_an_inherited_value_is_shown_as_such_and_overridden_in_place(examples):
    client = Client(write("d.yaml", "# Mine.\nextends: wearable.yaml\nx-own: kept\n"))
    gain = client.field("transmitters", "Bluetooth LE", "gain")
    assert (gain["value"], gain["inherited"], gain["inherited_from"]) == ("", "-2.5 dBi", "wearable.yaml")
    client.change("set", *gain["keys"], value="[1 dBi, 0 dBi]", takes_structure=True)
    client.change("set", "exposure", 1, "separation", value="9 mm")
    client.change("set", "lab", "contact", value="new.example")
    client.request("save")
    assert Path("d.yaml").read_text("utf-8").startswith("# Mine.\nextends: wearable.yaml\nx-own: kept\n")
    assert "contact: new.example\n" in Path("lab/lab.yaml").read_text("utf-8")
    results = results_of("d.yaml")
    assert (
        results.source()["gain_dbi"],
        results.headroom(at=0)["separation_cm"],
        results.headroom(at=1)["separation_cm"],
    ) == (1, 0.2, 0.9)


def test_help_choices_and_errors_stand_at_their_fields(here):
    client = Client(write("d.yaml", COMPLETE))
    assert "occupational" in client.field("exposure", "population")["choices"]
    client.change("add", "exposure")
    client.change("add", "transmitters")
    for keys in (
        ("exposure", 1, "separation"),
        ("transmitters", "Radio 2", "frequency"),
        ("transmitters", "Radio 2", "conducted"),
    ):
        assert client.field(*keys)["error"].startswith(("Fill this in", "The power is missing"))
    for _ in range(2):
        state = client.request("undo").json
    assert (state["unsaved"], state["problems"]) == (False, [])


def test_groups_follow_a_radio_that_is_renamed_or_removed(examples):
    client = Client("level-radar-test-report.yaml")
    assert "inherited" in client.change("rename", "transmitters", "BLE", value="B")["error"]
    assert client.change("remove", "transmitters", "BLE")["problems"] == []
    client = Client("level-radar.yaml")
    assert client.change("rename", "transmitters", "BLE", value="Bluetooth: LE")["problems"] == []
    client.request("save")
    assert results_of("level-radar.yaml").check("density-sum")["transmitters"] == ["Radar", "Bluetooth: LE"]


@pytest.mark.parametrize("stop", ["SIGINT", "SIGHUP", "SIGKILL"])
def test_a_stopped_server_keeps_unsaved_work_beside_the_file(stop, here):
    write("d.yaml", COMPLETE)
    with subprocess.Popen(
        [*RFREPORT, "edit", "d.yaml", "--no-open"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            url = server.stdout.readline().strip()
            body = b'{"change": {"action": "set", "keys": ["device", "model"], "value": "N"}}'
            request = urllib.request.Request(f"{url}edit", body, {"Origin": url.rsplit("/", 2)[0]})
            urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request).close()
            server.send_signal(getattr(signal, stop))
            assert ("d.yaml.unsaved" in server.communicate(timeout=60)[1]) == (stop == "SIGINT")
        finally:
            server.kill()
    assert (Path("d.yaml").read_text(), Path("d.yaml.unsaved").read_text()) == (
        COMPLETE,
        COMPLETE.replace("model: M", "model: N"),
    )


def test_the_copy_of_unsaved_work_goes_with_a_save_and_spares_an_earlier_one(here):
    write("d.yaml", COMPLETE)
    write("d.yaml.unsaved", "earlier")
    client = Client("d.yaml")
    client.change("set", "device", "model", value="N")
    assert "model: N" in Path("d.yaml.2.unsaved").read_text()
    client.request("save")
    assert sorted(path.name for path in here.iterdir()) == ["d.yaml", "d.yaml.unsaved"]
    assert Path("d.yaml.unsaved").read_text() == "earlier"
