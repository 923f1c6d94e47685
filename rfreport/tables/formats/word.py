"""The tables of a Word file, one below the other, with its paragraphs as titles and notes."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from rfreport.inputs import bounds
from rfreport.tables.formats.archive import Archive, local_name
from rfreport.tables.formats.filling import Filler, entered
from rfreport.tables.formats.shown import Shown
from rfreport.tables.formats.word_styles import Styles, W, setting
from rfreport.tables.formats.word_text import contents, text_of
from rfreport.tables.page import Cell, Page


def read(archive: Archive, wanted: str | None) -> tuple[list[str], list[Page]]:
    """A "sheet" is the number of a table, which is then read with the paragraphs next to it."""
    main = next(archive.linked("", "officeDocument"))
    (body,) = archive.tree(main).findall(f"{W}body")
    rows, cells = (sum(1 for _ in body.iter(f"{W}{tag}")) for tag in ("tr", "tc"))
    bounds.check_table(archive.path, modes=rows - 1, cells=max(cells, len(body)))
    styles = Styles(next(map(archive.tree, archive.linked(main, "styles")), Element("styles")))
    blocks: list[Element | Shown] = []
    for block in _children(body, "p", "tbl"):
        if block.tag == f"{W}tbl":
            blocks.append(block)
        elif (seen := text_of(block, styles)).text:
            blocks.append(seen)
    tables = [n for n, block in enumerate(blocks) if isinstance(block, Element)]
    names = {n: str(number) for number, n in enumerate(tables, 1)}
    chosen = list(range(len(blocks)))
    if wanted is not None:
        if (number := wanted.lower().removeprefix("table").strip()) not in names.values():
            return list(names.values()), []
        at = tables[int(number) - 1]
        chosen = [n for n in chosen if n == at or (abs(n - at) == 1 and n not in names)]
    page, filler = Page(archive.path, None, []), Filler(archive.path)
    for n in chosen:
        if isinstance(each := blocks[n], Element):
            _enter_table(page, each, f"table {names[n]}", styles, filler)
        else:
            filler.enter(page, _new_row(page, "text outside the tables"), 0, each)
    for part in archive.linked(main, "footnotes", "endnotes", "comments"):
        notes = (text_of(note, styles).text for note in archive.tree(part))
        page.asides += [Cell(text, 0, 0) for text in notes if text]
    return list(names.values()), [page]


def _children(element: Element, *tags: str) -> Iterator[Element]:
    """Content controls, tracked changes and markup that we do not know wrap what they hold."""
    for child in contents(element):
        if local_name(child) in tags:
            yield child
        else:
            yield from _children(child, *tags)


def _new_row(page: Page, name: str) -> int:
    bounds.check_table(page.path, rows=len(page.rows))
    page.rows.append([])
    page.row_names.append(name)
    return len(page.rows) - 1


def _enter_table(page: Page, table: Element, name: str, styles: Styles, filler: Filler) -> None:
    table_style = setting(table, "tblPr", "tblStyle")
    for number, element in enumerate(_children(table, "tr"), 1):
        row = _new_row(page, f"{name}, row {number}")
        column = max(0, int(setting(element, "trPr", "gridBefore") or 0))
        is_row_deleted = setting(element, "trPr", "del") is not None
        for cell in _children(element, "tc"):
            end = column + max(1, int(setting(cell, "tcPr", "gridSpan") or 1))
            bounds.check_table(page.path, columns=end)
            if is_row_deleted or setting(cell, "tcPr", "cellDel") is not None:
                seen = Shown("", has_struck_text=True)
            elif setting(cell, "tcPr", "vMerge") in ("", "continue") and number > 1:
                seen = entered(page, row - 1, column)
            else:
                seen = text_of(cell, styles, table_style)
            filler.fill(page, range(row, row + 1), range(column, end), seen)
            column = end
    _new_row(page, f"after {name}")
