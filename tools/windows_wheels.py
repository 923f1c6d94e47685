"""Checks that a wheel of rfreport, with its signing extra, can be installed on Windows with no compiler.

pip's --platform chooses wheels for another system, but still reads each requirement's marker for this one.
So the requirements are followed here, with the markers read as on Windows.
"""

import json
import subprocess
import sys
import tempfile

from packaging.markers import default_environment
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

WINDOWS = default_environment() | {
    "os_name": "nt",
    "sys_platform": "win32",
    "platform_system": "Windows",
    "platform_machine": "AMD64",
}


def resolved(requirements: set[str]) -> list[dict]:
    with tempfile.TemporaryDirectory() as folder:
        options = ("--dry-run", "--quiet", "--ignore-installed", "--only-binary", ":all:", "--report", "-")
        command = (
            sys.executable,
            "-m",
            "pip",
            "install",
            *options,
            "--platform",
            "win_amd64",
            "--target",
            folder,
        )
        done = subprocess.run(
            (*command, *sorted(requirements)), capture_output=True, encoding="utf-8", check=False
        )
    if done.returncode:
        sys.exit(done.stderr)
    return [each["metadata"] for each in json.loads(done.stdout)["install"]]


def only_on_windows(packages: list[dict]) -> set[str]:
    found = set()
    for needed in (Requirement(text) for each in packages for text in each.get("requires_dist", ())):
        if (
            needed.marker
            and needed.marker.evaluate(WINDOWS | {"extra": ""})
            and not needed.marker.evaluate({"extra": ""})
        ):
            needed.marker = None
            found.add(str(needed))
    return found


def main() -> None:
    wanted = {f"{sys.argv[1]}[sign]"}
    while more := only_on_windows(packages := resolved(wanted)) - wanted:
        wanted |= more
    if "plutoprint" not in {canonicalize_name(each["name"]) for each in packages}:
        sys.exit("Windows would get no engine that works without Pango.")
    print(f"For Windows on x64, all {len(packages)} packages are wheels.")


if __name__ == "__main__":
    main()
