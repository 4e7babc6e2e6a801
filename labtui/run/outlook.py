"""What a run's rig can reach, what to measure next, and what a simulated rig shows."""

from collections.abc import Mapping
from copy import copy
from functools import cached_property

from labtui.base.errors import InputError
from labtui.base.i18n import Msg, _
from labtui.bench.advice import Coverage, coverage, next_point
from labtui.bench.conditions import OF_PIPE
from labtui.bench.points import Point, by_pipe
from labtui.bench.quantities import Quantity
from labtui.bench.reach import Bench, Reach, reach
from labtui.bench.readings import Reading
from labtui.bench.simulator import Display, Simulator
from labtui.bench.terms import REGIME_NAMES, flow_unit
from labtui.bench.units import unit
from labtui.run.forms import DIAL, Field, conditions_of
from labtui.run.run import Run

# For a simulated rig, and for advice before a per-point condition has been read. Never for a result.
_TYPICAL = {"temperature": "20 °C", "pressure": "100 kPa", "density": "860 kg/m3", "viscosity": "8 mPa*s"}
_TYPICAL_BORES = (3, 6, 10, 20, 50, 100)  # mm


class Outlook:
    def __init__(self, run: Run) -> None:
        self.run, self.rig = run, run.scenario.rig
        self._reaches: dict[object, tuple[Bench, Reach]] = {}

    def frozen(self) -> "Outlook":
        """For another thread: the run as it is now, whatever happens to it next."""
        outlook = Outlook(copy(self.run))
        outlook._reaches = self._reaches
        return outlook

    def _reach(self, pipe: str, conditions: Mapping[str, Quantity]) -> tuple[Bench, Reach]:
        key = pipe, tuple(sorted((name, each.value) for name, each in conditions.items()))
        if key not in self._reaches:
            bench = Bench.of(self.rig, pipe, conditions)
            self._reaches[key] = bench, reach(bench)
        return self._reaches[key]

    def reach_of(self, pipe: str) -> tuple[Bench, Reach]:
        known = dict(self.run.conditions(pipe))
        first = next((point for point in self.run.points if point.pipe == pipe), None)
        if first and self.run.header.origin != "simulated":
            for name in self.rig.pipes[pipe].per_point:
                known[name] = Quantity(first.readings[name], self.rig.readings[name].unit)
        return self._reach(pipe, self._completed(pipe, known))

    def _completed(self, pipe: str, known: Mapping[str, Quantity]) -> dict[str, Quantity]:
        """The conditions, with typical values for those not known yet."""
        scenario = self.run.scenario
        offers = {key: reading.offer for key, reading in scenario.asked.items() if reading.offer}
        conditions = conditions_of(scenario, offers, pipe) | dict(known)
        unknown = {name: self.rig.readings[name] for name in self.rig.pipes[pipe].per_point}
        unknown |= {
            key.rpartition(".")[2]: each for key, each in scenario.asked.items() if key.rpartition(".")[0] in ("", pipe)
        }

        def possible(name: str, value: float) -> Quantity:
            low, high = unknown[name].limits
            return Quantity(min(max(value, low), high), unknown[name].unit)

        for name, text in _TYPICAL.items():
            if name in unknown and name not in conditions:
                number, symbol = text.split()
                same_kind = unit(symbol).kind is unknown[name].unit.kind
                conditions[name] = possible(name, unit(symbol).to_si(float(number)) if same_kind else 1e-5)

        def sized(bore: float) -> dict[str, Quantity]:
            sizes = {"diameter": bore, "length": max(0.5, round(50 * bore, 1))}
            return {name: possible(name, sizes[name]) for name in OF_PIPE if name not in conditions} | conditions

        if "diameter" in conditions:
            return sized(conditions["diameter"].value)
        return max(
            (sized(bore / 1000) for bore in _TYPICAL_BORES), key=lambda each: len(self._reach(pipe, each)[1].clear)
        )

    def can_advise(self, pipe: str) -> bool:
        """Not before the pipe's real size is known."""
        guessed = set(self.rig.pipes[pipe].per_point) & set(OF_PIPE)
        return (
            not guessed or self.run.header.origin == "simulated" or any(point.pipe == pipe for point in self.run.points)
        )

    def coverage(self, pipe: str) -> list[Coverage]:
        return coverage(*self.reach_of(pipe), by_pipe(self.run.points).get(pipe, []), self.run.scenario.file.points)

    def next_point(self, pipe: str) -> Point | None:
        return next_point(self.reach_of(pipe)[1], by_pipe(self.run.points).get(pipe, []), self.coverage(pipe))

    def shortfalls(self, pipe: str) -> list[str]:
        lines = []
        for each in self.coverage(pipe) if self.run.scenario.file.points else ():
            if each.shortfall:
                line = _(
                    "{regime}: {count} of the {wanted} points asked for",
                    regime=REGIME_NAMES[each.regime],
                    count=len(each.reynolds),
                    wanted=each.wanted,
                )
                lines.append(f"{line} ({each.obstacle})" if each.obstacle else line)
        return lines

    @cached_property
    def simulator(self) -> Simulator | None:
        header = self.run.header
        zeroed = {name for step in self.run.scenario.procedure.steps if step.subtract for name in step.names}
        return Simulator(self.rig, header.seed, header.fault or None, zeroed) if header.origin == "simulated" else None

    def check_simulation(self) -> None:
        assert self.simulator
        reaches = [self.reach_of(pipe)[1] for pipe in self.rig.pipes]
        if not all(each.showable for each in reaches):
            raise InputError(
                Msg("No flow fits the ranges of all this rig's instruments at once, so it cannot be simulated.")
            )
        if not any(map(self.simulator.can_show_fault, reaches)):
            raise InputError(Msg("This rig cannot show the fault “{code}”. Choose another.", code=self.simulator.fault))

    def dial(self, pipe: str) -> Field:
        """The field in which the flow of a simulated rig is set."""
        showable = self.reach_of(pipe)[1].showable
        shown_in = flow_unit(self.rig, showable)
        ends = [shown_in.from_si(point.flow or 0) for point in (showable[:1] + showable[-1:])] or [1, 1]
        low, high = (shown_in.to_si(float(f"{end:.2g}")) for end in ends)
        return Field(DIAL, _("Set flow"), Reading(DIAL, "", shown_in, (low, high)))

    def display(self) -> Display | None:
        """What the simulated instruments show now. None means that one is off its scale."""
        run, step, simulator = self.run, self.run.step, self.simulator
        if simulator is None or step is None or not step.names:
            return {}
        if step.kind == "zero":
            return simulator.show_zero(step.names, run.state.failed_zeros)
        if step.kind == "enter":
            return {key: self._typical(key) for key in step.names if key in run.scenario.asked}
        pipe = str(step.pipe)
        dial = self.dial(pipe).reading
        if not (dial and run.state.draft.get(DIAL)):
            return {}
        earlier = [entry.typed for entry in run.state.entries if entry.pipe == pipe]
        flow = dial.parse(run.state.draft[DIAL]).value
        return simulator.show(*self.reach_of(pipe), flow, len(earlier) + 1, earlier[-1] if earlier else {})

    def _typical(self, key: str) -> str:
        pipe, _dot, name = key.rpartition(".")
        value = self.reach_of(pipe or next(iter(self.rig.pipes)))[0].still.sample.conditions[name].value
        return f"{self.run.scenario.asked[key].unit.from_si(value):.4g}"
