"""Walks every state that the procedure can reach: each branch, retry and pipe, and a stop at each step."""

from collections import deque
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from labtui.base.i18n import Label, Msg
from labtui.bench.rig import Rig
from labtui.scenario.procedure import END, Controls, Procedure, Step, is_skipped
from labtui.scenario.strict import Notes

MAX_MOVES = 60_000


class _State(NamedTuple):
    step: int
    controls: tuple[str, ...]
    done: frozenset[str]  # only the steps that some rule asks about


class _Move(NamedTuple):
    name: Label
    changes: Controls
    target: int
    completes: bool = True


class Explorer:
    """Breadth first, so the path to each fault is a shortest one."""

    def __init__(self, procedure: Procedure, rig: Rig, notes: Notes) -> None:
        self.procedure, self.rig, self.notes = procedure, rig, notes
        self.asked_about = {step for rule in procedure.rules for step in rule.after}
        self.came_from: dict[_State, tuple[_State, Label] | None] = {}
        self.reached: set[int] = set()
        self.reported: set[tuple[int, str]] = set()

    def explore(self) -> int:
        """Notes every fault, and returns the number of states."""
        procedure = self.procedure
        if broken := procedure.broken_rule({}, procedure.start, ()):
            self.notes.add(
                broken[0].line, Msg("“{control}” breaks this rule before the first step.", control=broken[1])
            )
        first = self._arrive(0 if procedure.steps else END, procedure.start, frozenset())
        self.came_from[first] = None
        queue, moves = deque([first]), 0
        while queue:
            state = queue.popleft()
            controls = dict(zip(procedure.controls, state.controls, strict=True))
            if state.step == END:
                self._check_end(state, controls)
                continue
            step = procedure.steps[state.step]
            for move in self._moves(step, state.step):
                if (moves := moves + 1) > MAX_MOVES:
                    self.notes.add(step.line, _too_large())
                    return len(self.came_from)
                following = self._follow(state, controls, step, move)
                if following not in self.came_from:
                    self.came_from[following] = state, move.name
                    queue.append(following)
        self._check_reach()
        return len(self.came_from)

    def _moves(self, step: Step, index: int) -> Iterator[_Move]:
        name = f"{step.id} ({step.pipe})" if step.pipe and len(self.rig.pipes) > 1 else step.id
        if step.kind == "question":
            yield from (_Move(f"{name}: {answer.id}", answer.sets, answer.target) for answer in step.answers)
        else:
            yield _Move("" if step.implied else name, step.sets, step.next)
        valves = [valve for each in step.names if step.kind == "measure" and (valve := self.rig.readings[each].valve)]
        for states in product(*(self.procedure.controls[valve].states[:2] for valve in valves)) if valves else ():
            changes = dict(zip(valves, states, strict=True))
            setting = ", ".join(f"{valve} {state}" for valve, state in changes.items())
            yield _Move(f"{name}: {setting}", changes, index, completes=False)
        # A failed zero changes nothing, so its retry adds no state.
        if not step.shutdown:
            yield _Move(Msg("stop at {step}", step=name), {}, self.procedure.shutdown, completes=False)

    def _follow(self, state: _State, controls: Controls, step: Step, move: _Move) -> _State:
        broken = self.procedure.broken_rule(controls, move.changes, state.done) if move.changes else None
        if broken and self._is_new(broken[0].line, broken[1]):
            rule, control = broken
            message = Msg(
                "This step breaks the rule on line {line}, with “{control}” at fault: {because} Path: {path}",
                line=rule.line,
                control=control,
                because=rule.because,
                path=self._path(state, move.name),
            )
            self.notes.add(step.line, message)
        done = state.done | {step.id} if move.completes and step.id in self.asked_about else state.done
        return self._arrive(move.target, {**controls, **move.changes}, done)

    def _arrive(self, index: int, controls: Controls, done: frozenset[str]) -> _State:
        steps = self.procedure.steps
        while index != END and is_skipped(steps[index], controls):
            if steps[index].shutdown:
                # It is there for whatever the operator changes by hand.
                self.reached.add(index)
            index = steps[index].next
        self.reached.add(index)
        return _State(index, tuple(controls.values()), done)

    def _check_end(self, state: _State, controls: Controls) -> None:
        for name in self.procedure.unsafe(controls):
            control = self.procedure.controls[name]
            if self._is_new(0, name):
                message = Msg(
                    "The shutdown leaves “{control}” {state}. Add a shutdown step that sets it to “{safe}”. "
                    "Path: {path}",
                    control=name,
                    state=f"“{controls[name]}”",
                    safe=control.safe[0],
                    path=self._path(state),
                )
                self.notes.add(control.line, message)

    def _check_reach(self) -> None:
        steps = self.procedure.steps
        seen = {steps[index].id for index in self.reached if index != END and not steps[index].implied}
        for step in steps:
            if step.id not in seen and not step.implied:
                message = Msg(
                    "Nothing reaches the step “{step}”. Check each “goto” and “when”, or remove it.", step=step.id
                )
                self.notes.add(step.line, message)
        ending = {END}
        while fresh := {
            index
            for index, step in enumerate(steps)
            if index not in ending and ending & ({answer.target for answer in step.answers} or {step.next})
        }:
            ending |= fresh
        for index in sorted(self.reached - ending):
            if steps[index].answers:
                self.notes.add(steps[index].line, Msg("Every answer here leads back, so the procedure never ends."))

    def _is_new(self, line: int, control: str) -> bool:
        known = (line, control) in self.reported
        self.reported.add((line, control))
        return not known

    def _path(self, state: _State, *last: Label) -> str:
        names = list(last)
        while link := self.came_from[state]:
            state, name = link
            names.insert(0, name)
        return " → ".join(str(name) for name in names if name)


def _too_large() -> Msg:
    return Msg(
        "The procedure is too large to explore (over {limit} moves), so nothing is proved. "
        "Use fewer branches or controls.",
        limit=MAX_MOVES,
    )
