"""All findings of a run. They are worked out afresh each time, so each goes away with its cause."""

from collections.abc import Collection, Sequence

from labtui.base.i18n import Msg
from labtui.bench.findings import single_points as single
from labtui.bench.findings.codes import CODES, Finding
from labtui.bench.points import Point, by_pipe, flow_signal
from labtui.bench.rig import Rig

LEAST_POINTS = 4


def review(rig: Rig, points: Sequence[Point], hidden: Collection[str] = ()) -> list[Finding]:
    """The most important first, and of equals the latest."""
    found = [finding for group in by_pipe(points).values() for finding in _review_pipe(rig, group)]
    shown = [finding for finding in found if finding.code not in hidden]
    return sorted(shown, key=lambda finding: (CODES.index(finding.code), -max(finding.points, default=0)))


def _review_pipe(rig: Rig, points: Sequence[Point]) -> list[Finding]:
    of_point: dict[int, Finding] = {}
    usable = []
    for previous, point in zip([None, *points], points, strict=False):
        if stale := single.stale(rig, point, previous):
            of_point[point.n] = stale
            continue
        if single.is_unresolved(rig, point):
            of_point[point.n] = single.unresolved(point)
            # A loss too small to read still rules out a large offset, as long as its scale is known.
            if single.is_near_zero(flow_signal(rig, point), single.FLOW_DIVISIONS) or not point.pressure_loss:
                continue
        if point.friction is not None:
            usable.append(point)
    slow = [point for point in usable if not single.is_too_fast(point)]
    # If most points seem too fast, a wrong unit is likelier than a supersonic rig.
    usable = slow if len(slow) > len(usable) / 2 else usable
    negative = {point.n for point in usable if (point.pressure_loss or 0) < 0}
    clear = sum(point.n not in of_point and point.n not in negative for point in usable)

    if clear >= max(LEAST_POINTS, len(negative) + 1):
        # These need numpy, which a run should not wait for before it has points.
        import numpy as np

        from labtui.bench.findings.shared_causes import diagnose
        from labtui.bench.findings.stray_points import strays

        with np.errstate(all="ignore"):
            diagnosis = diagnose(rig, usable)
            for finding in strays(rig, usable, diagnosis):
                if finding.points[0] not in negative:
                    of_point.setdefault(finding.points[0], finding)
        shared = diagnosis.finding
    else:
        shared = single.far_below_smooth([point for point in usable if point.n not in of_point])
    code = shared.code if shared else None
    findings = [*of_point.values(), *single.reversed_signs(rig, points, offset_explains=code == "zero-offset")]
    if code != "wrong-unit":
        findings += single.beyond_limits(rig, points)
    return [*findings, shared] if shared else findings


def all_clear(rig: Rig, points: Sequence[Point]) -> Msg:
    """What may be said of a pipe that has no findings."""
    if sum(bool(point.friction) and not single.is_unresolved(rig, point) for point in points) < LEAST_POINTS:
        return Msg("No findings so far, but it takes four resolved points to judge the curve.")
    return Msg("No findings.")
