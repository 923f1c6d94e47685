"""The keys under "emissions": the readings of an emission test, and how they were taken."""

from typing import Annotated

from rfreport.declaration.models import fields as f
from rfreport.declaration.models.document import Testing
from rfreport.declaration.models.fields import Strict, key, required
from rfreport.declaration.models.transmitter import Chirp, Measured
from rfreport.values import quantities, shares, units
from rfreport.values.keys import AVERAGE, DETECTORS, PEAK, QUASI_PEAK
from rfreport.values.quantities import Amount, Claim

DETECTOR = f.choice(
    *DETECTORS,
    **dict.fromkeys(("av", "avg", "ave", "cav", "caverage", "rms"), AVERAGE),
    **dict.fromkeys(("qp", "quasipeak", "qpk"), QUASI_PEAK),
    **dict.fromkeys(("pk", "maxpeak", "max_peak"), PEAK),
)
# A marker this share of its frequency from the declared band is still the fundamental's.
MARKER_SHARE = 0.001
_LEVELS = (units.EMISSION_LEVEL, units.VOLTAGE_LEVEL)


def _level(text: str) -> Amount:
    return quantities.read_amount(text, _LEVELS["/" not in text])


class ClaimedResult(Strict):
    """What the receiver's software made of a reading. Each is recomputed."""

    result: Annotated[Claim, f.claim(*_LEVELS)] | None = key("Reading and factor together.")
    limit: Annotated[Claim, f.claim(*_LEVELS)] | None = key("The limit.")
    margin: Annotated[Claim, f.claim(units.DIFFERENCE)] | None = key("Limit less level, with either sign.")


class Reading(Strict):
    """One frequency with one detector: a reading and its factor, or the level that they give."""

    frequency: f.Frequency = required("Where it was read.")
    detector: Annotated[str, DETECTOR] = required("peak, quasi-peak or average.")
    reading: Annotated[Amount, f.amount(units.ANY_READING)] | None = key("What the receiver showed.")
    factor: Annotated[Amount, f.amount(units.ANY_FACTOR)] | None = key(
        "Transducer, cable and amplifier together."
    )
    level: Annotated[Amount, f.ReadWith(_level, {"type": "string"})] | None = key("With all factors in it.")
    distance: f.Size | None = key("Where it differs from that of its set.")
    polarisation: f.Name | None = key("Of the measuring antenna; or the mains line.")
    claimed: ClaimedResult | None = key("Results to check against ours.")

    @property
    def level_db(self) -> float:
        if self.level:
            return self.level.value
        assert self.reading
        assert self.factor
        return self.reading.value + self.factor.value


class Readings(Strict):
    """The readings of one line or one position of the antenna."""

    readings: f.OneOrMore[Reading] = required("A table's path, or a list.")
    distance: f.Size | None = key("From the device to the measuring antenna.")
    horn: f.Size | None = key("Largest size of the measuring horn, for the check of its far field.")
    mode: f.Name | None = key("The mode that was on. Left out, it may have been any.")


class Carrier(Strict):
    """A reading of the fundamental."""

    frequency: f.Frequency = required("Where it was read.")
    reading: f.Reading = required("What the receiver showed.")
    factor: f.Factor = required("Antenna, cable and mixer factors together.")
    rbw: f.Frequency | None = key("Resolution bandwidth. For the average, 1 MHz unless given.")
    chirp: Chirp | None = key("Corrects the peak of an FMCW signal.")


class Fundamental(Strict):
    """The wanted emission, on boresight."""

    distance: f.Size = required("From the device to the measuring antenna.")
    horn: f.Size | None = key("Largest size of the measuring horn.")
    peak: Carrier | None = key("With the peak detector. It is also the transmitter's measured level.")
    average: Carrier | None = key("With a power-averaging detector.")


class Bandwidth(Strict):
    """The edges of the fundamental."""

    ten_db: f.Band | None = key("Where it is 10 dB down.")
    occupied: f.Band | None = key("The 99 % bandwidth.")


class Channel(Strict):
    """What was measured on one channel."""

    frequency: f.Frequency = required("Its centre.")
    mode: f.Name | None = key("The mode that was on. Left out, it may have been any.")
    power: f.ChainPower | None = key("Conducted power, by power_method. A list gives it for each chain.")
    average_power: f.ChainPower | None = key(
        "Beside a peak power: the average while on air, which is then compared with the declared maximum."
    )
    density: Annotated[quantities.Power, f.quantity(quantities.read_density, "-12.16 dBm")] | None = key(
        "The greatest conducted power in 3 kHz."
    )
    six_db: f.Frequency | None = key("The 6 dB bandwidth.")
    twenty_db: f.Frequency | None = key("The 20 dB bandwidth.")
    out_of_band: Annotated[Amount, f.amount(units.BELOW_CARRIER)] | None = key(
        "The strongest 100 kHz outside the band, relative to the strongest inside."
    )


class Hopping(Strict):
    """What makes the transmitter a frequency hopping system."""

    channels: f.Count | None = key("The number of hopping channels.")
    separation: f.Frequency | None = key("Between neighbouring carriers.")
    dwell: f.Time | None = key("The whole time on one channel, in the period that the section sets.")


class Timing(Strict):
    """How long a periodic transmitter sends."""

    stops_after: f.Time | None = key("From a button's release, or an automatic trigger, to the end.")
    supervision: f.Time | None = key("All regular transmissions of one hour together.")
    transmission: f.Time | None = key("The longest transmission.")
    silence: f.Time | None = key("The shortest time between regular transmissions.")


class Drift(Strict):
    """The carrier at one temperature and supply voltage."""

    temperature: Annotated[Amount, f.amount(units.TEMPERATURE)] = required("Around the device.")
    supply: Annotated[Amount, f.amount(units.SUPPLY)] = key("Of the rated voltage.", Amount(100, "%"))
    frequency: f.Frequency = required("As measured.")


class Stability(Strict):
    """The test of the carrier's frequency."""

    readings: f.OneOrMore[Drift] = required("One for each temperature and supply voltage.")
    nominal: f.Frequency | None = key(
        "The operating frequency, where the transmitter is declared as a range."
    )
    new_battery: f.Flag = key(
        "It runs on batteries, and had a new one. The supply is then not varied.", False
    )


class Antenna(Strict):
    """The device's antenna, as the applicant describes it."""

    attachment: (
        Annotated[
            str,
            f.choice(
                "permanent",
                "unique-coupling",
                "professional",
                "standard-connector",
                integrated="permanent",
                unique="unique-coupling",
                standard="standard-connector",
                professionally_installed="professional",
            ),
        ]
        | None
    ) = key("How its replacement is prevented.")
    beamwidth: Annotated[Amount, f.amount(units.ANGLE)] | None = key("At half power.")
    side_lobe: Annotated[Amount, f.amount(units.DIFFERENCE)] | None = key(
        "Beyond 60°, relative to the main beam."
    )


class Figure(Strict):
    """A diagram, plot or photograph."""

    image: f.Text = required("Path of a PNG, JPEG or SVG file.")
    caption: f.Name = required("What it shows.")


class Occasion(Testing):
    """One test. What it leaves out, "testing" says."""

    method: f.Text | None = key("How it was done, in place of the usual words.")
    figures: f.OneOrMore[Figure] = key("Set-up diagrams and analyser plots.", ())


class Occasions(Strict):
    """When, where and with what each test was done."""

    conducted: Occasion | None = key("The test on the AC mains.")
    fundamental: Occasion | None = key("The test of the fundamental's EIRP or field strength.")
    power: Occasion | None = key("The tests of power, density and attenuation at the antenna port.")
    hopping: Occasion | None = key("The tests of hopping.")
    radiated: Occasion | None = key("The test of unwanted emissions.")
    bandwidth: Occasion | None = key("The test of bandwidth.")
    timing: Occasion | None = key("The test of timing.")
    stability: Occasion | None = key("The test of frequency stability.")
    antenna: Occasion | None = key("The review of the antenna.")


class Support(Strict):
    """Equipment that the device needed during the tests."""

    description: f.Name = required("What it is.")
    manufacturer: f.Name | None = key("Who made it.")
    model: f.Name | None = key("Its model.")
    serial: f.Name | None = key("Its serial number.")


class Cable(Strict):
    """A cable of the set-up."""

    description: f.Name = required("What it is, and what it joins.")
    length: f.Size | None = key("Its length.")
    shielded: f.Flag | None = key("Whether it is shielded.")
    ferrite: f.Flag | None = key("Whether it has a ferrite core.")


class Emissions(Strict):
    """The emission tests of one transmitter."""

    transmitter: f.Name = required("The transmitter that was tested.")
    rules: f.OneOrMore[f.Name] = required("The standards to apply.")
    modes: f.OneOrMore[f.Name] = key("The modes that these tests cover. Left out, all.", ())
    conducted: dict[str, Readings] = key("Readings on the AC mains, in sets by name.", {})
    radiated: dict[str, Readings] = key("Radiated readings, in sets by name.", {})
    fundamental: Fundamental | None = key("Peak and average EIRP.")
    bandwidth: Bandwidth | None = key("The 10 dB and 99 % bandwidths.")
    on_time: Annotated[shares.Share, f.quantity(shares.read_on_time, "20 ms / 100 ms")] | None = key(
        "The most time on air in a pulse train, and its length. It gives an average from a peak."
    )
    channels: f.OneOrMore[Channel] = key("Power, density and bandwidths by channel: a list or a table.", ())
    power_method: Annotated[str, f.choice(PEAK, AVERAGE)] | None = key("How the power was measured.")
    point_to_point: f.Flag | None = key("It is used only for a fixed link between two points.")
    hopping: Hopping | None = key("Given for a frequency hopping system.")
    timing: Timing | None = key("How long it sends.")
    stability: Stability | None = key("Its frequency over temperature and supply voltage.")
    indoor: f.Flag | None = key("The sensor is designed only for use in a building, or to open its doors.")
    conditions_of_use: Annotated[str, f.choice("met", "not-met")] | None = key(
        "The lab's declaration on what the section asks and no reading shows."
    )
    antenna: Antenna | None = key("Attachment, beamwidth and side lobes.")
    no_readings: dict[str, f.Text] = key(
        'Why there are none: for "conducted", or for a range such as "1-40 GHz".', {}
    )
    tests: Occasions | None = key("Date, site, instruments and figures of each test.")
    operation: f.Text | None = key("How the device was run, and with what software.")
    modifications: f.Text | None = key("What was changed to make it pass, or that nothing was.")
    support_equipment: f.OneOrMore[Support] = key("Equipment that the device needed.", ())
    cables: f.OneOrMore[Cable] = key("The cables of the set-up.", ())
    figures: f.OneOrMore[Figure] = key("Diagrams of the whole set-up.", ())
    photographs: f.OneOrMore[Figure] = key("Of the device and the set-ups.", ())

    @property
    def measured_peak(self) -> Measured | None:
        if not (self.fundamental and (peak := self.fundamental.peak)):
            return None
        chirp = peak.chirp and peak.chirp.model_copy(update={"rbw": peak.rbw})
        return Measured.model_construct(
            reading=peak.reading, factor=peak.factor, distance=self.fundamental.distance, chirp=chirp
        )

    def occasion(self, test: str, usual: Testing | None) -> Occasion:
        """A test with a date of its own does not take the weather of another day."""
        own = getattr(self.tests, test, None) or Occasion()
        if test == "fundamental" and not (self.fundamental or getattr(self.tests, test, None)):
            # Its readings stand in the radiated sets.
            return self.occasion("radiated", usual).model_copy(update={"method": None, "figures": ()})
        inherited = {
            name: value
            for name, value in usual or ()
            if not (own.date and name in ("end_date", "environment"))
        }
        return own.model_copy(
            update={name: value for name, value in inherited.items() if not getattr(own, name)}
        )
