# MADE-UP readings, computed from 64/Re and Colebrook's smooth law and rounded to the scales.
# The expectations were worked out from the rounded readings, with water from CoolProp.
labtui: 1
scenario: timed-volume
title: A small bench, 3 mm by 500 mm
readings: made-up
actions:
  - {at: conditions, enter: {diameter: 3, length: 500, temperature: 18}}
  - {at: open-outlet, do: confirm}
  - {at: open-supply, do: confirm}
  - {at: bleed, do: confirm}
  - {at: still, do: confirm}
  - {at: zero, enter: {h1: 1002, h2: 1000}}
  - {at: start-flow, do: confirm}
  - at: measure
    record: {h1: 1019, h2: 983, time: 120.4, volume: 150}
    expect: {reynolds: 502, lambda: 0.1288, regime: laminar}
  - at: measure
    record: {h1: 1032, h2: 970, time: "01:00.26", volume: 134}
    expect: {reynolds: 895, lambda: 0.07135, regime: laminar}
  - at: measure
    record: {h1: 1049, h2: 953, time: 60.1, volume: 208}
    expect: {reynolds: 1393, lambda: 0.04614, regime: laminar}
  - at: measure
    record: {h1: 1066, h2: 937, time: 59.8, volume: 282}
    expect: {reynolds: 1899, lambda: 0.03358, regime: laminar}
  - at: measure
    record: {h1: 1382, h2: 620, time: 40.2, volume: 430}
    expect: {reynolds: 4307, lambda: 0.03906, regime: turbulent}
  - at: measure
    record: {h1: 1528, h2: 474, time: 30.3, volume: 392}
    expect: {reynolds: 5209, lambda: 0.03696, regime: turbulent}
  - at: measure
    record: {h1: 1713, h2: 290, time: 30.1, volume: 464}
    expect: {reynolds: 6206, lambda: 0.03516, regime: turbulent}
  - at: measure
    record: {h1: 1918, h2: 85, time: 29.9, volume: 534}
    expect: {reynolds: 7190, lambda: 0.03375, regime: turbulent}
  - {at: measure, do: done}
  - {at: shut-supply, do: confirm}
  - {at: shut-valves, do: confirm}
