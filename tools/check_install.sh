#!/bin/sh
# Templates, rule data and starters must ship in the package: use it from outside the checkout.
set -eu
checkout=$(pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$1" -m build --outdir "$scratch/dist" . >"$scratch/build.log" 2>&1 || { cat "$scratch/build.log"; exit 1; }
"$1" -m venv "$scratch/venv"
cp -R device_specs "$scratch/"
cd "$scratch"

use() {
    rm -f report.pdf radar.yaml
    venv/bin/rfreport render device_specs/mimo-router.yaml -o report.pdf
    head -c 5 report.pdf | grep -q '%PDF-'
    venv/bin/rfreport render device_specs/level-radar-test-report.yaml -o report.docx 2>/dev/null
    venv/bin/python -c 'import importlib.resources as r; assert r.files("rfreport.workbench").joinpath("page/main.js").is_file()'
    venv/bin/rfreport new radar
    venv/bin/rfreport selftest >selftest.log
    echo "Installed from $1, rfreport works."
}

venv/bin/pip install --quiet dist/*.whl
use "a wheel"

# As on Windows without MSYS2: WeasyPrint is installed, and cannot load Pango.
mkdir no-pango
echo 'raise OSError("cannot load library")' >no-pango/weasyprint.py
PYTHONPATH=no-pango venv/bin/rfreport issue device_specs/key-fob-test-report.yaml --reason First 2>issue.log
grep -q PlutoPrint issue.log
PYTHONPATH=no-pango venv/bin/rfreport verify device_specs/key-fob-test-report.yaml >verify.log
echo "Without Pango, a report is issued and verified."

(cd "$checkout" && "$1" tools/windows_wheels.py "$scratch"/dist/*.whl)

venv/bin/pip uninstall --quiet --yes rfreport
venv/bin/pip install --quiet "git+file://$checkout"
use "a git URL"
