"""The one engine: a pure function from a state and an event to the next state, or to a refusal."""

from collections.abc import Mapping
from dataclasses import replace

from labtui.base.errors import InputError, not_known
from labtui.base.i18n import Label, Msg
from labtui.bench.loss_gauges import single_gauges
from labtui.run import edits
from labtui.run.events import Event
from labtui.run.forms import DIAL, Field, step_fields
from labtui.run.state import Entry, Place, State
from labtui.scenario.procedure import END, Controls, Step, is_skipped
from labtui.scenario.scenario import Scenario


class Refusal(InputError):
    """The event is not allowed. `key` names the field at fault, if one is."""

    def __init__(self, message: Label, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key


def start(scenario: Scenario, settings: Mapping[str, str]) -> State:
    state = State(Place(0, scenario.procedure.start), dict(settings), frozenset(settings))
    return _arrive(scenario, state, state.place, 0, 0.0)


def current_step(scenario: Scenario, state: State) -> Step | None:
    return None if state.finished else scenario.procedure.steps[state.place.step]


def wait_left(step: Step, state: State, now: float) -> float:
    return max(0.0, step.seconds - (now - state.place.entered))


def settling_left(field: Field, state: State, now: float) -> float:
    """The display needs its time for each tap in turn, counted from the previous reading."""
    return max(0.0, field.reading.settle - (now - state.last_read)) if field.reading else 0.0


def apply(scenario: Scenario, state: State, event: Event, now: float) -> State:
    try:
        return _apply(scenario, state, event, now)
    except Refusal:
        raise
    except InputError as error:
        raise Refusal(error.message, event.name or None) from None


def _apply(scenario: Scenario, state: State, event: Event, now: float) -> State:
    step = current_step(scenario, state)
    match event.kind:
        case "correct" | "exclude" | "restore" | "annotate":
            return edits.edit(scenario, state, event)
        case "import":
            return edits.imported(state, event)
        case "set":
            return _set_by_hand(scenario, state, event)
        case "back":
            return _back(state, now)
        case "leave" | "resume":
            return replace(state, left=event.kind == "leave")
        case "interrupt":
            return state
    if step is None:
        raise Refusal(Msg("The run is over."))
    match event.kind, step.kind:
        case "stop", _:
            return _stop(scenario, state, step, now, unsure=event.text == "unsure")
        case "read", "zero" | "enter" | "measure":
            return _read(scenario, state, step, event, now)
        case "record", "measure":
            return _record(scenario, state, step, now)
        case "remeasure", "measure":
            if edits.entry_of(state, event.point).pipe != step.pipe:
                raise Refusal(Msg("Point {n} belongs to another pipe.", n=event.point))
            return replace(state, replacing=event.point, draft={}, last_read=now)
        case "answer", "question":
            answer = next((each for each in step.answers if each.id == event.name), None)
            if answer is None:
                raise Refusal(not_known(event.name, [each.id for each in step.answers]))
            return _advance(scenario, state, step, event, now, answer.sets, answer.target)
        case "override", "wait" | "zero":
            if not event.instructor:
                raise _only_instructor()
            if step.kind == "zero" and not state.failed_zeros:
                raise Refusal(Msg("Check the zero first."))
            return _advance(scenario, state, step, event, now, {}, step.next)
        case "confirm", "confirm" | "wait" | "zero" | "enter" | "measure":
            return _confirm(scenario, state, step, event, now)
    raise Refusal(Msg("That cannot be done at this step."))


def _only_instructor() -> Refusal:
    return Refusal(Msg("Only the instructor may do this."))


def _changed_controls(scenario: Scenario, state: State, changes: Controls, instructor: bool) -> Controls:
    procedure, place = scenario.procedure, state.place
    if broken := procedure.broken_rule(place.controls, changes, place.done):
        raise Refusal(broken[0].because)
    if not instructor and procedure.needs_instructor(place.controls, changes):
        raise _only_instructor()
    return {**place.controls, **changes}


def _set_by_hand(scenario: Scenario, state: State, event: Event) -> State:
    controls = scenario.procedure.controls
    for name, known in ((event.name, controls), (event.text, getattr(controls.get(event.name), "states", ()))):
        if name not in known:
            raise Refusal(not_known(name, known))
    changed = _changed_controls(scenario, state, {event.name: event.text}, event.instructor)
    return replace(state, place=replace(state.place, controls=changed), doubtful=state.doubtful - {event.name})


def _advance(
    scenario: Scenario, state: State, step: Step, event: Event, now: float, changes: Controls, target: int
) -> State:
    controls = _changed_controls(scenario, state, changes, event.instructor)
    if step.instructor and not event.instructor:
        raise _only_instructor()
    place = replace(state.place, controls=controls, done=state.place.done | {step.id}, before=state.place)
    return _arrive(scenario, replace(state, doubtful=state.doubtful - changes.keys()), place, target, now)


def _afresh(state: State, now: float) -> State:
    """Without what belongs only to the step being left."""
    return replace(state, draft={}, last_read=now, failed_zeros=0, taken=0, replacing=0)


def _arrive(scenario: Scenario, state: State, place: Place, index: int, now: float) -> State:
    state = _afresh(state, now)
    done = place.done
    while index != END:
        step = scenario.procedure.steps[index]
        if not is_skipped(step, place.controls, state.doubtful):
            answered = all(key in state.given for key in step.names) and not (step.sets or step.instructor)
            if step.kind != "enter" or not answered or _is_worth_asking(scenario, state, step, done):
                break
            done |= {step.id}
        index = step.next
    return replace(state, place=replace(place, step=index, entered=now, done=done))


def _is_worth_asking(scenario: Scenario, state: State, step: Step, done: frozenset[str]) -> bool:
    """Conditions known already are shown once more only by a step of the file's own, on its first visit."""
    return not step.implied and step.id not in done and bool(step_fields(scenario, state, step))


def _back(state: State, now: float) -> State:
    """The step may or may not have been done on the rig, so its controls stay in doubt for the shutdown."""
    place, before = state.place, state.place.before
    if before is None:
        raise Refusal(Msg("This is the first step."))
    undone = {name for name, now_at in place.controls.items() if before.controls[name] != now_at}
    return replace(_afresh(state, now), place=before, doubtful=state.doubtful | undone)


def _stop(scenario: Scenario, state: State, step: Step, now: float, *, unsure: bool) -> State:
    if step.shutdown and not unsure:
        raise Refusal(Msg("The shutdown is already under way."))
    # The step on the screen may have been done at the rig, though not yet confirmed.
    pending = {name for name, wanted in step.sets.items() if state.place.controls[name] != wanted}
    doubtful = state.doubtful | (state.place.controls.keys() if unsure else pending | _valves(scenario, step))
    place = replace(state.place, stopped=state.place.stopped or not step.shutdown, before=state.place)
    return _arrive(scenario, replace(state, doubtful=frozenset(doubtful)), place, scenario.procedure.shutdown, now)


def _valves(scenario: Scenario, step: Step) -> set[str]:
    """The operator moves these freely while measuring; only a recorded point tells where they are."""
    names = step.names if step.kind == "measure" else ()
    return {valve for name in names if (valve := scenario.rig.readings[name].valve)}


def _read(scenario: Scenario, state: State, step: Step, event: Event, now: float) -> State:
    if event.name != DIAL:
        fields = {field.key: field for field in step_fields(scenario, state, step)}
        if event.name not in fields:
            raise Refusal(not_known(event.name, fields))
        field = fields[event.name]
        field.check(event.text)
        # Mending a slip in a field needs no new wait.
        if event.text and event.name not in state.draft and settling_left(field, state, now):
            raise Refusal(Msg("Too soon: let the display settle until the timer runs out, then read it."), event.name)
    return replace(state, draft={**state.draft, event.name: event.text}, last_read=now)


def _filled(scenario: Scenario, state: State, step: Step) -> dict[str, str]:
    typed = {}
    for field in step_fields(scenario, state, step):
        typed[field.key] = state.draft.get(field.key, state.given.get(field.key, "") if step.kind == "enter" else "")
        if not typed[field.key] and not field.optional:
            raise Refusal(Msg("Type a value for {name}.", name=field.label), field.key)
    return typed


def _confirm(scenario: Scenario, state: State, step: Step, event: Event, now: float) -> State:
    if step.kind == "wait" and wait_left(step, state, now):
        raise Refusal(Msg("The wait is not over. Only the instructor can cut it short."))
    if step.kind == "enter":
        state = replace(state, given={**state.given, **_filled(scenario, state, step)})
    if step.kind == "measure":
        state = replace(state, doubtful=state.doubtful | _valves(scenario, step))
    if step.kind != "zero":
        return _advance(scenario, state, step, event, now, step.sets, step.next)
    readings = scenario.rig.readings
    offsets = {
        name: readings[name].offset(readings[name].value_of(text))
        for name, text in _filled(scenario, state, step).items()
    }
    errors = [offset - readings[name].zero for name, offset in offsets.items()]
    miss = max(errors) - min(errors) if len(errors) > 1 else abs(errors[0])
    if step.within is not None and miss > step.within + 1e-9 * readings[step.names[0]].unit.factor:
        return replace(state, draft={}, last_read=now, failed_zeros=state.failed_zeros + 1)
    state = _advance(scenario, state, step, event, now, {}, step.next)
    return (
        replace(state, place=replace(state.place, zeros={**state.place.zeros, **offsets})) if step.subtract else state
    )


def _record(scenario: Scenario, state: State, step: Step, now: float) -> State:
    typed = {key: text for key, text in _filled(scenario, state, step).items() if text}
    if not any(all(name in typed for name in gauge.names) for gauge in single_gauges(scenario.rig.loss)):
        raise Refusal(Msg("Read at least one of the gauges."), scenario.rig.loss.names[0])
    controls = dict(state.place.controls)
    for name in typed.keys() & scenario.rig.readings.keys():
        reading = scenario.rig.readings[name]
        if reading.valve:
            is_open = reading.value_of(typed[name]) != reading.indication(0.0)
            controls[reading.valve] = scenario.procedure.controls[reading.valve].states[is_open]
    if state.replacing:
        state = edits.edit(scenario, state, Event("exclude", point=state.replacing))
    entry = Entry(len(state.entries) + 1, str(step.pipe), typed, state.place.zeros)
    state = replace(
        state,
        place=replace(state.place, controls=controls),
        doubtful=state.doubtful - _valves(scenario, step),
        entries=(*state.entries, entry),
        draft={},
        last_read=now,
        taken=state.taken + (not state.replacing),
        replacing=0,
    )
    if step.points is not None and state.taken >= step.points:
        return _confirm(scenario, state, step, Event("confirm", instructor=True), now)
    return state
