"""The commands that write a first declaration: new and import."""

from pathlib import Path

import click

from rfreport.cli import common
from rfreport.errors import Error, InputError, quoted
from rfreport.files import write_new
from rfreport.workflows import starter

_LONGEST_TEXT = 36


@click.command()
@click.argument("kind", type=click.Choice(starter.KINDS))
@click.argument("file", type=common.PATH, required=False)
def new(kind: str, file: Path | None) -> None:
    """Write a commented starter file, by default KIND.yaml. Never overwrites."""
    path = file or Path(f"{kind}.yaml")
    write_new(path, starter.starter_text(kind).encode())
    then = (
        f'name it in a declaration with "lab: {path.name}"'
        if kind == "lab"
        else f"run: rfreport check {path}"
    )
    click.echo(f"Wrote {path}. Put in your values, then {then}")


@click.command(name="import")
@click.argument("table", type=common.PATH)
@click.option(
    "-o", "--output", type=common.PATH, help="By default TABLE's name with .yaml. Never overwritten."
)
@click.option("--sheet", metavar="NAME", help="A workbook's sheet, or the number of a table in a Word file.")
@click.option("--encoding", metavar="NAME", help="Of a text table: gbk, big5, shift-jis, ...")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADING=KEY",
    help="What a column holds, by its heading or its letter.",
)
@click.option(
    "--ignore", multiple=True, metavar="CELL", help="A cell such as A1, or a row's number, to leave out."
)
@click.option("--lab", type=common.PATH, help="A lab file, whose recipes are used.")
@click.option(
    "--save-recipe", metavar="NAME", help="Keep this table's headings and each --column in the lab file."
)
def import_(
    *,
    table: Path,
    output: Path | None,
    sheet: str | None,
    encoding: str | None,
    columns: tuple[str, ...],
    ignore: tuple[str, ...],
    lab: Path | None,
    save_recipe: str | None,
) -> None:
    """Show how a power table or a receiver's table is read, and write a declaration from it."""
    from rfreport.workflows import lab_file
    from rfreport.workflows.imported_text import TO_SUPPLY
    from rfreport.workflows.importing import import_table

    if save_recipe and not lab:
        raise Error("--save-recipe needs the lab file.\n  Add, for example: --lab lab.yaml")
    if odd := [each for each in columns if "=" not in each]:
        raise Error(
            f'--column {quoted(odd[0])} has no "=".\n  Write, for example: --column "Boost=max tune-up"'
        )
    mapping = {heading.strip(): key.strip() for heading, _, key in (c.rpartition("=") for c in columns)}
    cells = tuple(each.upper() for each in ignore)
    path = output or table.with_suffix(".yaml")
    imported = import_table(
        table, sheet=sheet, encoding=encoding, columns=mapping, ignore=cells, lab=lab, output=path
    )
    click.echo(f"Read as a {imported.kind}, by this recipe:")
    common.print_table(
        ("Column", "Heading", "Holds"),
        [(at, _short(text), _short(what, 80)) for at, text, what in imported.columns],
    )
    click.echo()
    rows = [
        (
            run.cells,
            _short(run.first_text) + (", ..." if ":" in run.cells else ""),
            run.fate,
            _short(run.what, 100),
        )
        for run in imported.runs
        if run.fate != "heading"
    ]
    common.print_table(("Cells", "Text", "Fate", "As"), rows)
    common.warn(("", notice) for notice in imported.notices)
    if imported.problems:
        raise Error(
            f"{InputError(*imported.problems)}\nNothing was written. "
            'Here, "columns" is --column "HEADING=KEY", and "ignore" is --ignore CELL.'
        )
    if save_recipe and lab:
        lab_file.save_recipe(lab, save_recipe, imported.recipe.headings, imported.recipe.mapping)
        click.echo(
            f"Saved the recipe {quoted(save_recipe)} in {lab}. It serves every table with these headings."
        )
    write_new(path, imported.declaration.encode())
    click.echo(f'Wrote {path}. Fill in the lines marked "{TO_SUPPLY}", then run: rfreport check {path}')


def _short(text: str, most: int = _LONGEST_TEXT) -> str:
    text = "".join(c for c in " ".join(text.split()) if c.isprintable())
    return text if len(text) <= most else f"{text[: most - 3]}..."


COMMANDS = (new, import_)
