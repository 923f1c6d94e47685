"""Transmitters and their modes.

Every key is optional here, because a mode may take any part from its transmitter. What a
complete mode needs is checked after that inheritance.
"""

from typing import Annotated

from rfreport.declaration.models import fields as f
from rfreport.declaration.models.fields import Strict, key
from rfreport.inputs.encoding import CODECS
from rfreport.values import units
from rfreport.values.keys import POWER_KEYS, RADIATED_KEYS
from rfreport.values.quantities import Claim

RESULT_KEYS = ("sar", "sar_10g", "power_density", "e_field", "h_field")
# The keys of a result that say at what power and with which antenna it holds.
HOLDING_KEYS = ("conducted", "eirp", "gain", "loss", "duty_cycle")


class Chirp(Strict):
    """The sweep of an FMCW signal, for the correction of a peak reading."""

    time: f.Time | None = key("Length of one chirp.")
    span: f.Frequency | None = key("Width of the sweep.")
    rbw: f.Frequency | None = key("Resolution bandwidth of the receiver.")


class Levels(Strict):
    conducted: f.ChainPower | None = key("Power at the transmitter's output; a list gives it for each chain.")
    eirp: f.Eirp | None = key("Radiated power relative to an isotropic antenna.")
    erp: f.Erp | None = key("Radiated power relative to a half-wave dipole.")
    field_strength: f.FieldStrength | None = key("Far-field strength and its distance.")

    @property
    def power_key(self) -> str | None:
        return next((name for name in POWER_KEYS if getattr(self, name)), None)

    @property
    def radiated_key(self) -> str | None:
        return next((name for name in RADIATED_KEYS if getattr(self, name)), None)


class Measured(Levels):
    """Evidence for the declared maximum: one power key, or a receiver's reading."""

    reading: f.Reading | None = key("What the receiver showed.")
    factor: f.Factor | None = key("Antenna, cable and mixer factors together.")
    distance: f.Size | None = key("Distance at which the reading was taken.")
    chirp: Chirp | None = key("Corrects a peak reading of an FMCW signal.")
    reference: f.Name | None = key("The report that holds the measurement.")


class Evaluated(Strict):
    """A result from elsewhere."""

    reference: f.Name | None = key("The report that holds the result. Required.")
    sar: f.Sar | None = key("Reported SAR: 1 g for the body, 10 g for an extremity.")
    sar_10g: f.Sar10g | None = key("Reported SAR over 10 g. It cannot stand for one over 1 g.")
    power_density: f.Density | None = key("Measured or simulated power density.")
    e_field: f.Named[f.EField] | None = key("RMS electric field: one reading, or one for each position.")
    h_field: f.Named[f.HField] | None = key("RMS magnetic field: one reading, or one for each position.")
    distance: f.Separation | None = key("Where it was evaluated. It gives no pass at a nearer separation.")
    condition: f.Name | None = key("The exposure condition that it is for. Left out, it serves all.")
    conducted: f.ChainPower | None = key("The conducted power at which it holds. Above that it is scaled up.")
    eirp: f.Eirp | None = key("The EIRP at which it holds. Above that it is scaled up.")
    gain: f.OneOrMore[f.Gain] | None = key(
        "The antenna gain with which it holds. With more it gives no pass."
    )
    loss: f.Loss | None = key("The loss with which it holds. With less it is scaled up.")
    duty_cycle: f.Share | None = key("The duty cycle at which it holds. Above that it is scaled up.")

    @property
    def values(self) -> dict[str, float]:
        """Each result that it gives; of a field, the highest reading."""
        given = {name: found for name in RESULT_KEYS if (found := getattr(self, name))}
        return {
            name: max(each.value for each in found.values()) if isinstance(found, dict) else found.value
            for name, found in given.items()
        }


class Claimed(Strict):
    """Results that someone else worked out. They decide nothing: each is recomputed and compared."""

    distance: f.Separation | None = key("The separation that they are for. Default: the declared one.")
    eirp: Annotated[Claim, f.claim(units.POWER)] | None = key("EIRP.")
    erp: Annotated[Claim, f.claim(units.POWER)] | None = key("ERP.")
    power_density: Annotated[Claim, f.claim(units.DENSITY)] | None = key("Calculated power density.")
    limit: Annotated[Claim, f.claim(units.DENSITY, units.POWER, units.RATIO)] | None = key(
        "The limit or threshold."
    )
    ratio: Annotated[Claim, f.claim(units.RATIO)] | None = key(
        "Share of the limit, or the value of v06's step a)."
    )
    compliance_distance: Annotated[Claim, f.claim(units.LENGTH)] | None = key("Where the limit is reached.")
    verdict: Annotated[str, f.choice("pass", "fail")] | None = key("Whether it passes.")


class Aperture(Strict):
    """A circular dish, for the near-field regions of OET Bulletin 65."""

    diameter: f.Size | None = key("Diameter of the dish. Required.")
    efficiency: f.Efficiency | None = key("Aperture efficiency. Left out, it follows from the gain.")
    subreflector: f.Size | None = key("Diameter of the subreflector, or else of the feed's mouth.")


class Coil(Strict):
    """A round or square inductive coil, for ISED's nerve stimulation exemption."""

    turns: f.Count | None = key("Number of turns.")
    current: f.Current | None = key("Greatest RMS current.")
    size: f.Size | None = key("Diameter, or length of a side.")


class Mode(Levels):
    """One way in which a transmitter sends."""

    frequency: f.Band | None = key("One frequency, a range, or the name of a band or channel.")
    tolerance: f.Tolerance | None = key("Tune-up tolerance still to add, in dB or %.")
    gain: f.OneOrMore[f.Gain] | None = key(
        "Antenna gain in dBi, dBd or numeric; a list for several antennas."
    )
    antennas: Annotated[
        str,
        f.choice(
            "alternatives",
            "correlated",
            "uncorrelated",
            "cyclic-delay",
            "spatial-multiplexing",
            cdd="cyclic-delay",
            beamforming="correlated",
        ),
    ] = key(
        "Of alternatives the highest gain counts. The others send at once, by KDB 662911.", "alternatives"
    )
    streams: f.Count | None = key("The fewest spatial streams, for cyclic delay or multiplexing. Default: 1.")
    channel_width: f.Frequency | None = key(
        "The narrowest channel, for cyclic delay on more than 4 antennas."
    )
    loss: f.Loss | None = key("Loss between transmitter and antenna.")
    duty_cycle: f.Share | None = key("Source-based share of time on air.")
    duty_basis: f.Text | None = key("Why that duty cycle is inherent in the source.")
    measured: Measured | None = key("Evidence. It never replaces the declared maximum.")
    evaluated: f.OneOrMore[Evaluated] = key("A result from elsewhere, or a list with one per condition.", ())
    claimed: Claimed | None = key("Results from another exhibit, to be checked against ours.")
    radiated_limit: f.RadiatedLimit | None = key("The band's service limit, such as 3 W ERP.")
    aperture: Aperture | None = key("For the near field of a dish antenna.")
    coil: Coil | None = key("The coil, if the source is inductive and below 10 MHz.")
    modulation: f.Name | None = key("Printed in the table of radios.")
    antenna: f.Name | None = key("Type or part number, printed in the table of radios.")
    antenna_size: f.Size | None = key(
        "The antenna's greatest dimension, which sets where its far field starts."
    )
    markets: f.OneOrMore[f.Name] = key("Where it is used. Left out, everywhere.", ())

    def is_for(self, market: str) -> bool:
        return not self.markets or market in self.markets

    @property
    def tolerance_db(self) -> float:
        return self.tolerance_of(self.power_key) if self.power_key else 0.0

    def tolerance_of(self, power_key: str) -> float:
        """The tune-up tolerance in dB, whether it was written with the level or by itself."""
        if self.tolerance:
            return self.tolerance.of_field_db if power_key == "field_strength" else self.tolerance.of_power_db
        return float(getattr(self, power_key).tolerance_db or 0)

    @property
    def chains(self) -> int:
        """How many antennas send at once."""
        if self.antennas == "alternatives":
            return 1
        return max(len(self.gain or ()), len(self.conducted.chains_mw) if self.conducted else 0, 1)

    @property
    def loss_db(self) -> float:
        return self.loss.value if self.loss else 0.0

    @property
    def duty(self) -> float:
        return self.duty_cycle.fraction if self.duty_cycle else 1.0


class Module(Strict):
    """A certified module inside the device."""

    name: f.Name | None = key("Maker and model of the module.")
    fcc_id: f.Name | None = key("The module's FCC ID.")
    ic: f.Name | None = key("The module's ISED certification number.")


class Transmitter(Mode):
    """A radio. It sends one of its modes at a time, and the modes inherit its keys."""

    module: Module | None = key("Given where the radio is a certified module.")
    notes: f.OneOrMore[f.Text] = key("The engineer's notes on this radio.", ())


class Table(Strict):
    """A table, where its path alone is not enough."""

    file: f.Text = f.required("Path of the table.")
    sheet: f.Text | None = key("The sheet of a workbook, or the number of a table in a Word file.")
    columns: dict[str, f.Name] = key(
        "From a heading or a column's letter to what it holds, or to ignore.", {}
    )
    encoding: Annotated[str, f.choice(*CODECS)] | None = key(
        "The encoding of a text table that does not show it."
    )
    ignore: f.OneOrMore[
        Annotated[str, f.matching("(?:[A-Za-z]{1,2})?[0-9]{1,6}", "a cell such as B2, or a row such as 7")]
    ] = key("Cells and rows that say nothing of power, such as [A1, 9].", ())
    ignore_if: dict[str, f.Text] = key("From a cell to its text. It is ignored only while it holds that.", {})
