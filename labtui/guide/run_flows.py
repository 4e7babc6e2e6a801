"""Dialogs that move a run on, stop it, and keep it safe."""

import os
from pathlib import Path

from labtui.base.errors import InputError
from labtui.base.figures import minutes_seconds
from labtui.base.i18n import _
from labtui.guide.dialogs import Choice, Flow, Prompt
from labtui.guide.guide import Guide, Notice
from labtui.guide.status import control_state, instruction, place_in_procedure
from labtui.run.engine import wait_left
from labtui.run.events import Event


def confirm(guide: Guide) -> Flow:
    """Go on to the next step."""
    run, step = guide.run, guide.run.step
    if step is None:
        return
    if step.kind == "measure":
        count = sum(entry.pipe == step.pipe and not entry.excluded for entry in run.state.entries)
        text = [_("Points taken: {count}.", count=count)]
        if shortfalls := guide.outlook.shortfalls(str(step.pipe)):
            text += [_("The task asks for more:"), *shortfalls]
        if any(run.state.draft.values()):
            text.append(_("The point being typed is not recorded yet."))
        if (yield Choice(_("Finish measuring?"), [_("Keep measuring"), _("Finish, and go on")], text)) != 1:
            return
    yield from guide.do_with_instructor(Event("confirm"), instruction(run, step))


def answer(guide: Guide, index: int) -> Flow:
    step = guide.run.step
    if step:
        chosen = step.answers[index]
        yield from guide.do_with_instructor(Event("answer", chosen.id), guide.run.scenario.text(step, chosen.say))


def override(guide: Guide) -> Flow:
    run, step = guide.run, guide.run.step
    if step and step.kind == "wait":
        what = _(
            "Cut the wait short, with {time} left?", time=minutes_seconds(wait_left(step, run.state, run.clock.now()))
        )
    else:
        what = _("Go on although the zero is off?")
    yield from guide.do_with_instructor(Event("override"), what)


def set_control(guide: Guide) -> Flow:
    scenario = guide.run.scenario
    names = list(scenario.procedure.controls)
    text = [_("labtui moves nothing. Tell it what you want to change, and it checks the rules.")]
    chosen = yield Choice(_("Controls"), [control_state(guide.run, name) for name in names], text)
    if chosen is None:
        return
    name = names[chosen]
    states = scenario.procedure.controls[name].states
    wanted = yield Choice(scenario.control_name(name), [str(scenario.word(state)) for state in states], default=None)
    if wanted is not None:
        what = f"{scenario.control_name(name)} → {scenario.word(states[wanted])}"
        yield from guide.do_with_instructor(Event("set", name, states[wanted]), what)


def stop(guide: Guide) -> Flow:
    run, step = guide.run, guide.run.step
    if step is None or not run.changes:
        yield from close(guide)
        return
    options = [
        _("Go on with the shutdown") if step.shutdown else _("Stop here, and shut the rig down"),
        _("Leave without the shutdown"),
    ]
    chosen = yield Choice(_("Stop the run?"), [_("No, go on"), *options], [_("Your points are kept either way.")])
    if chosen == 1 and not step.shutdown:
        shortfalls = guide.outlook.shortfalls(str(step.pipe)) if step.kind == "measure" else []
        if guide.do(Event("stop")) and shortfalls:
            guide.notice = Notice(" ".join([_("The task asks for more:"), "; ".join(shortfalls)]))
    elif chosen == 2:
        unsafe = [control_state(run, name) for name in run.scenario.procedure.unsafe(run.state.place.controls)]
        text = [_("The rig will be left as it is, and this goes on record."), *unsafe]
        if (yield Choice(_("Really leave without the shutdown?"), [_("No, go on"), _("Yes, leave")], text)) == 1:
            guide.do(Event("leave"))
            yield from close(guide)


def close(guide: Guide) -> Flow:
    while guide.session.failure and guide.run.changes and not guide.session.save():
        text = [_("The run is not saved: {cause}.", cause=guide.session.failure)]
        chosen = yield Choice(_("NOT SAVED"), [_("Save it"), _("Quit, and lose what is not saved")], text)
        if chosen is None:
            return
        if chosen == 1:
            break
        yield from save(guide)
    guide.over = True


def save(guide: Guide) -> Flow:
    session = guide.session
    while session.failure:
        text = [
            _("The run is not saved: {cause}.", cause=session.failure),
            _("The readings are kept in memory, and you can go on."),
        ]
        chosen = yield Choice(
            _("NOT SAVED"), [_("Try again"), _("Save in another folder"), _("Go on without saving")], text
        )
        if chosen == 0:
            session.save()
        elif chosen != 1:
            return
        elif folder := (yield Prompt(_("Save in another folder"), _("Folder"), str(Path.home()))):
            session.save(_typed_path(folder))
    guide.notice = Notice(_("Saved as {path}", path=guide.run.path))


def _typed_path(text: str) -> Path:
    return Path(os.path.expanduser(text))  # noqa: PTH111 (pathlib's raises on an unknown ~name)


def resume(guide: Guide) -> Flow:
    """labtui cannot see the rig, so the operator says how it stands before anything goes on."""
    run = guide.run
    while run.step and run.scenario.procedure.controls:
        text = [
            *map(str, run.warnings),
            *([guide.notice.text] if guide.notice else []),
            _(
                "The run stopped at {place}; points: {count}. The rig was left like this:",
                place=place_in_procedure(run),
                count=len(run.points),
            ),
            "; ".join(control_state(run, name) for name in run.scenario.procedure.controls),
        ]
        options = [
            _("Yes, it is just so: go on"),
            _("No, a control differs"),
            _("I am not sure: shut everything down"),
            _("Quit"),
        ]
        chosen = yield Choice(_("Is the rig as it was left?"), options, text, default=None)
        if chosen == 1:
            yield from set_control(guide)
        elif chosen == 3:
            guide.over = True
            return
        elif chosen is not None:
            guide.do(Event("resume"))
            if chosen == 2:
                guide.do(Event("stop", text="unsure"))
            return
    if run.step:
        guide.do(Event("resume"))


def report(guide: Guide) -> Flow:
    from labtui.report.export import export

    name, error = f"{guide.run.id or guide.run.scenario.id}.html", ""
    while typed := (yield Prompt(_("Write the report"), _("File (.html, .md, .xlsx, .csv or .json)"), name, error)):
        name, path = typed, _typed_path(typed)
        try:
            question = Choice(_("{path} exists. Overwrite it?", path=path), [_("No"), _("Yes")])
            if os.path.lexists(path) and (yield question) != 1:
                continue
            export([guide.run], path)
        except InputError as failure:
            error = str(failure)
        else:
            guide.notice = Notice(_("Saved as {path}", path=path.resolve()))
            return
