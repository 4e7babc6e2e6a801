"""The rig that a file describes, and the conditions that the operator must be asked for."""

from dataclasses import replace

from labtui.base.errors import InputError
from labtui.base.i18n import Msg
from labtui.bench.conditions import OF_FLUID, OF_PIPE, kinds_of, parse_condition, usual_reading
from labtui.bench.flow_meters import MeterSum
from labtui.bench.loss_gauges import Either, Gauge, Slope
from labtui.bench.quantities import Quantity, parse_quantity
from labtui.bench.readings import Reading
from labtui.bench.rig import Pipe, Rig
from labtui.bench.terms import limits_out_of_order
from labtui.bench.units import unit
from labtui.physics.catalogue import LAWS
from labtui.physics.checks import ArgumentError
from labtui.physics.fluids import GRAVITY, is_gas
from labtui.physics.regimes import DEFAULT_LIMITS, Limits
from labtui.scenario.build_instruments import InstrumentBuilder, check_kind
from labtui.scenario.build_readings import build_reading
from labtui.scenario.model import PipeEntry, ScenarioFile
from labtui.scenario.names import is_defined, noting
from labtui.scenario.strict import Model, Notes

_ASKED_BY_DEFAULT = {"water": ("temperature",), "air": ("temperature", "pressure"), "other": ("density", "viscosity")}


class RigBuilder:
    """`asked` is keyed by `temperature` and the like, and by `PIPE.length` for a pipe's own."""

    def __init__(self, file: ScenarioFile, notes: Notes) -> None:
        self.file, self.notes = file, notes
        built = {name: build_reading(name, entry, notes) for name, entry in file.readings.items()}
        self.readings = {name: reading for name, reading in built.items() if reading}
        self.asked: dict[str, Reading] = {}

    def build(self) -> Rig:
        file = self.file
        fixed: dict[str, Quantity] = {}
        per_point: list[str] = []
        for name in OF_FLUID:
            text = getattr(file.conditions, name, None)
            if text or name in _ASKED_BY_DEFAULT[file.fluid]:
                self._condition(file.conditions or file, name, name, text or "ask", fixed, per_point)
        gas = file.fluid == "air" or ("density" in fixed and is_gas(fixed["density"].value))
        instruments = InstrumentBuilder(file.readings, self.readings, file.fluid, gas, self.notes)
        flow = instruments.flow(file.flow) if file.flow else MeterSum(())
        loss = instruments.loss(file.loss) if file.loss else Gauge("")
        if isinstance(loss, Either):
            self.readings |= {
                name: replace(self.readings[name], optional=True) for name in loss.names if name in self.readings
            }
        if isinstance(loss, Slope) and loss.positions:
            fixed["length"] = Quantity(max(loss.positions) - min(loss.positions), unit("m"))
        if not file.pipes and not self.notes.failed:
            self.notes.add(file.line("pipes"), Msg("Describe at least one pipe."))
        pipes = {name: self._pipe(name, entry, dict(fixed), list(per_point)) for name, entry in file.pipes.items()}
        gravity = file.conditions.gravity.value if file.conditions and file.conditions.gravity else GRAVITY
        return Rig(file.fluid, self.readings, flow, loss, pipes, self._limits(), gravity, file.uncertainty == "stated")

    def _pipe(self, name: str, entry: PipeEntry, fixed: dict[str, Quantity], per_point: list[str]) -> Pipe:
        for condition in OF_PIPE:
            if entry.has(condition) or condition not in fixed:
                fixed.pop(condition, None)
                self._condition(entry, condition, f"{name}.{condition}", getattr(entry, condition), fixed, per_point)
        if entry.valve:
            is_defined(self.notes, entry.line("valve"), entry.valve, self.file.controls, "controls")
        roughness = entry.roughness.value if entry.roughness else None
        if roughness and "diameter" in fixed and roughness > fixed["diameter"].value / 2:
            self.notes.add(
                entry.line("roughness"), Msg("The roughness is more than the pipe's radius. Check its unit.")
            )
        laws = self.file.laws | entry.laws
        if fixed.keys() >= set(OF_PIPE) and fixed["diameter"].value > fixed["length"].value:
            self.notes.add(
                entry.line("diameter"), Msg("The bore is larger than the length. Check their units."), warning=True
            )
        for regime, law in laws.items():
            if regime not in (*LAWS[law].range.regimes, "transitional"):
                line = entry.line("laws") if regime in entry.laws else self.file.line("laws")
                self.notes.add(line, Msg("{law} is no law for {regime} flow.", law=law, regime=regime), warning=True)
            if LAWS[law].materials and entry.material not in LAWS[law].materials:
                choices = ", ".join(LAWS[law].materials)
                self.notes.add(
                    entry.line("material"), Msg("{law} needs a material, one of: {choices}.", law=law, choices=choices)
                )
        return Pipe(name, entry.label or name, fixed, tuple(per_point), roughness, entry.material, laws, entry.valve)

    def _condition(
        self, entry: Model, name: str, key: str, text: str, fixed: dict[str, Quantity], per_point: list[str]
    ) -> None:
        usual = usual_reading(name, self.file.fluid)
        word, _, offer = text.partition(" ")
        with noting(self.notes, entry, name):
            if word == "per-point":
                self.readings[name] = self._own_reading(usual)
                per_point.append(name)
            elif word == "ask":
                reading = self._own_reading(usual)
                if name in self.readings:
                    self.readings[name] = reading
                if offer:
                    offered = parse_quantity(offer, reading.unit.kind)
                    reading.parse(offer)
                    written = f"{reading.unit.from_si(offered.value):.10g}"
                    reading = replace(reading, offer=written, tolerance=offered.tolerance or reading.tolerance)
                self.asked[key] = reading
            elif not text[0].isalpha():
                fixed[name] = parse_condition(name, text, self.file.fluid)
            else:
                raise InputError(
                    Msg("write a value such as “{example}”, or “ask”, or “per-point”.", example=usual.unit.kind.example)
                )

    def _own_reading(self, usual: Reading) -> Reading:
        """The file's own reading of this name, kept within what is physically possible."""
        own = self.readings.get(usual.name)
        if own is None:
            return usual
        if usual.name not in self.file.readings:
            return own
        entry = self.file.readings[usual.name]
        check_kind(self.notes, entry.line("unit"), own, kinds_of(usual.name))
        if own.calibration or own.zero:
            self.notes.add(entry.line(), Msg("A condition is typed as it is: it takes no zero and no calibration."))
        limits = max(own.limits[0], usual.limits[0]), min(own.limits[1], usual.limits[1])
        return replace(own, label=entry.label or usual.label, limits=limits)

    def _limits(self) -> Limits:
        given = self.file.limits
        try:
            return Limits(given.laminar, given.turbulent, given.smooth, given.quadratic) if given else DEFAULT_LIMITS
        except ArgumentError:
            self.notes.add(self.file.line("limits"), limits_out_of_order())
            return DEFAULT_LIMITS
