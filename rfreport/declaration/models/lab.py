"""The lab file: what stays the same from one report to the next."""

import datetime
from typing import Annotated

from pydantic import model_validator

from rfreport.declaration.models import fields as f
from rfreport.declaration.models.fields import Strict, key, required

WEASYPRINT, PLUTOPRINT = ENGINES = ("weasyprint", "plutoprint")
ROLES = ("prepared_by", "reviewed_by", "approved_by")


class Signatory(Strict):
    """A person who signs a report."""

    name: f.Name | None = key("Full name.")
    title: f.Name | None = key("Job title.")
    date: f.Date | None = key("Date of signing.")
    signature: f.Text | None = key("Path of a signature image.")


class Signatories(Strict):
    """Who signs, unless a report names someone else."""

    prepared_by: Signatory | None = key("Who prepared the report.")
    reviewed_by: Signatory | None = key("Who reviewed it.")
    approved_by: Signatory | None = key("Who approved it. Without one, the report is a draft.")


class Site(Strict):
    """One of the lab's premises."""

    name: f.Name = required("Name of the site.")
    address: f.Text | None = key("Its address.")
    accreditations: f.Named[f.Name] = key("From each body to its number; or a list.", {})


class Instrument(Strict):
    """A piece of test equipment."""

    description: f.Name = required("What it is.")
    manufacturer: f.Name | None = key("Who made it.")
    model: f.Name | None = key("Its model.")
    serial: f.Name | None = key("Its serial number.")
    calibrated: f.Date | None = key("Date of the last calibration.")
    due: f.Date | None = key("Last day on which that calibration holds.")

    def lapse(self, test_dates: list[datetime.date]) -> str | None:
        """Why the calibration does not cover these dates, if it does not."""
        if test_dates and self.due and self.due < max(test_dates):
            return f"its calibration ran out on {self.due}, before the test on {max(test_dates)}"
        if test_dates and self.calibrated and self.calibrated > min(test_dates):
            return f"the calibration of {self.calibrated} came after the test on {min(test_dates)}"
        return None


class Confirmation(Strict):
    """That the lab has compared a rule table with the regulator's text. "rfreport confirm" writes it."""

    table: f.Name = required("The table's id.")
    by: f.Name | None = key("Who compared it.")
    date: f.Date | None = key("When.")
    sha256: f.Name | None = key(
        "Digest of the values that were compared. Other values void the confirmation."
    )
    against: f.Name | None = key("The file with which each cell was compared.")
    values: f.OneOrMore[f.Name] = key("The lab's own values, row by row, to be used in place of ours.", ())

    @model_validator(mode="before")
    @classmethod
    def _from_bare_id(cls, written: object) -> object:
        return {"table": written} if isinstance(written, str) else written


class TableRecipe(Strict):
    """How the lab's tables of one layout are read. "rfreport import --save-recipe" writes it."""

    headings: f.OneOrMore[f.Name] = required("All the headings of that layout, in order.")
    columns: dict[str, f.Name] = key(
        "From a heading or a column's letter to what it holds, or to ignore.", {}
    )


class Lab(Strict):
    """The laboratory that issues the report."""

    name: f.Name | None = key("Name of the lab. Without it, the report is a draft.")
    address: f.Text | None = key("Its address.")
    contact: f.Text | None = key("Telephone, e-mail or web site.")
    logo: f.Text | None = key("Path of a PNG, JPEG or SVG logo.")
    letterhead: f.Text | None = key(
        "Path of a .docx or .dotx file, whose styles, header and footer Word output takes."
    )
    engine: Annotated[str, f.choice(WEASYPRINT, PLUTOPRINT)] | None = key(
        "What sets the PDF. Left out, WeasyPrint where it loads, and otherwise PlutoPrint."
    )
    accent: Annotated[str, f.matching("#?[0-9a-fA-F]{6}", 'a colour in quotes, such as "#1f4e79"')] = key(
        'Accent colour, in quotes: "#1f4e79".', "#1f4e79"
    )
    paper: Annotated[str, f.choice("letter", "a4")] = key("Paper size.", "letter")
    sites: f.OneOrMore[Site] = key("Where it tests, with the accreditations of each.", ())
    disclaimer: f.Text | None = key("Printed with the statements of the report.")
    signatories: Signatories | None = key("Default signatories.")
    equipment: dict[str, Instrument] = key("Test equipment, by the lab's own id.", {})
    uncertainty: dict[str, f.Name] = key("From each quantity to its expanded uncertainty.", {})
    recipes: dict[str, TableRecipe] = key("How the lab's own layouts of tables are read, by name.", {})
    confirmed: f.OneOrMore[Confirmation] = key(
        "The rule tables that the lab has compared with the original.", ()
    )
