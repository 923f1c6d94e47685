"""The commands that serve a page: edit and preview."""

import contextlib
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rfreport.cli import common

if TYPE_CHECKING:
    from flask import Flask

_port_option = click.option(
    "--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="Default: any free port."
)
_open_option = click.option(
    "--open/--no-open",
    "open_browser",
    default=None,
    help="Open a browser. Default: when run from a terminal.",
)


def _serve(app: "Flask", port: int, path: str, open_browser: bool | None) -> None:
    from rfreport.workbench.server import LOOPBACK, Server

    with Server(app, port) as server:
        url = f"http://{LOOPBACK}:{server.server_port}/{path}"
        click.echo(url)
        click.echo("Press Ctrl-C to stop.", err=True)
        if sys.stdout.isatty() if open_browser is None else open_browser:
            click.launch(url)
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()


@click.command()
@click.argument("file", type=common.PATH, required=False)
@_port_option
@_open_option
def edit(file: Path | None, port: int, open_browser: bool | None) -> None:
    """Open the workbench in a browser, for a folder of projects or for one FILE."""
    from rfreport.workbench.app import Workbench, workbench_app

    bench = Workbench(file)
    _serve(workbench_app(bench), port, f"{bench.secret}/", open_browser)
    for path in bench.copies:
        click.echo(f"Some changes were not saved. They are kept in {path}.", err=True)


@click.command()
@common.file_argument
@_port_option
@_open_option
@common.layout_option
@common.rules_option
@common.templates_option
def preview(
    file: Path,
    port: int,
    open_browser: bool | None,
    layout: str | None,
    rules: str | None,
    templates: Path | None,
) -> None:
    """Show the report in a browser, and refresh it at each save."""
    from rfreport.errors import Place
    from rfreport.inputs.encoding import read_bytes
    from rfreport.workbench.preview import Preview, preview_app

    read_bytes(file, Place(file))  # a misspelt name is better refused here than shown in a page
    _serve(preview_app(Preview(file, common.options_from(rules, layout, templates))), port, "", open_browser)


COMMANDS = (edit, preview)
