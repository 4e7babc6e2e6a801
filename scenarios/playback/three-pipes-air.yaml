# MADE-UP readings: none from this rig are published. They were computed from Colebrook's smooth law and
# Nikuradse's curves for a made-up length of 1.5 m, then rounded to the display's step.
# The expectations were worked out from the rounded readings, with air from CoolProp.
labtui: 1
scenario: three-pipes-air
title: All three pipes
readings: made-up
actions:
  - {at: valves, do: confirm}
  - {at: power, do: confirm}
  - {at: warm-up, wait: 4 min}
  - {at: warm-up, do: confirm, expect: {refusal: not over}}
  - {at: warm-up, wait: 1 min}
  - {at: warm-up, do: confirm}
  - {at: zero, enter: {display: 0.004}}
  - {at: zero, enter: {display: 0}}
  - {at: room, enter: {temperature: 22, pressure: 99.5}}
  - {at: size, enter: {diameter: 21, length: 1.5}}
  - {at: size, enter: {diameter: 21, length: 1.5}}
  - {at: size, enter: {diameter: 21, length: 1.5}}
  - {at: fan, do: confirm, expect: {refusal: Only the instructor}}
  - {at: fan, do: confirm, by: instructor}
  - {at: open-valve, do: confirm}
  - {at: measure, set: {valve13: open}, expect: {refusal: one pipe}}
  - {at: measure, read: {p3: 2.000}, hurry: true, expect: {refusal: settle}}
  - {at: measure, read: {p3: 1.310, p9: 1.305}, expect: {velocity: 11.85 m/s}}  # too slow: adjust, and read again
  - at: measure
    record: {p3: 1.184, p9: 1.175, inlet: 0.275, outlet: 0.005}
    expect: {flow: 5.508 L/s, reynolds: 21436 ± 1 %, lambda: 0.02545}
  - at: measure
    record: {p3: 1.248, p9: 1.231, inlet: 0.481, outlet: 0.008}
    expect: {flow: 7.57 L/s, reynolds: 29461 ± 1 %, lambda: 0.0236}
  - at: measure
    record: {p3: 1.470, p9: 1.438, inlet: 0.838, outlet: 0.011}
    expect: {flow: 10.39 L/s, reynolds: 40420 ± 1 %, lambda: 0.02192}
  - at: measure
    record: {p3: 1.765, p9: 1.714, inlet: 1.264, outlet: 0.014}
    expect: {flow: 13.11 L/s, reynolds: 51028 ± 1 %, lambda: 0.02079}
  - at: measure
    record: {p3: 2.154, p9: 2.079, inlet: 1.779, outlet: 0.017}
    expect: {flow: 15.9 L/s, reynolds: 61880 ± 1 %, lambda: 0.01993}
  - {at: measure, do: done}
  - {at: shut-valve, do: confirm}
  - {at: open-valve, do: confirm}
  - at: measure
    record: {p3: 1.318, p9: 1.309, inlet: 0.409, outlet: 0.005}
    expect: {flow: 5.508 L/s, reynolds: 21436 ± 1 %, lambda: 0.03808}
  - at: measure
    record: {p3: 1.564, p9: 1.547, inlet: 0.797, outlet: 0.008}
    expect: {flow: 7.57 L/s, reynolds: 29461 ± 1 %, lambda: 0.03937}
  - at: measure
    record: {p3: 2.180, p9: 2.148, inlet: 1.548, outlet: 0.011}
    expect: {flow: 10.39 L/s, reynolds: 40420 ± 1 %, lambda: 0.04074}
  - at: measure
    record: {p3: 3.028, p9: 2.977, inlet: 2.527, outlet: 0.014}
    expect: {flow: 13.11 L/s, reynolds: 51028 ± 1 %, lambda: 0.0418}
  - at: measure
    record: {p3: 4.167, p9: 4.092, inlet: 3.792, outlet: 0.017}
    expect: {flow: 15.9 L/s, reynolds: 61880 ± 1 %, lambda: 0.04269}
  - {at: measure, do: done}
  - {at: shut-valve, do: confirm}
  - {at: open-valve, do: confirm}
  - at: measure
    record: {p3: 1.487, p9: 1.478, inlet: 0.578, outlet: 0.005}
    expect: {flow: 5.508 L/s, reynolds: 21436 ± 1 %, lambda: 0.054}
  - at: measure
    record: {p3: 1.897, p9: 1.880, inlet: 1.130, outlet: 0.008}
    expect: {flow: 7.57 L/s, reynolds: 29461 ± 1 %, lambda: 0.05598}
  - at: measure
    record: {p3: 2.755, p9: 2.723, inlet: 2.123, outlet: 0.011}
    expect: {flow: 10.39 L/s, reynolds: 40420 ± 1 %, lambda: 0.05598}
  - at: measure
    record: {p3: 3.882, p9: 3.831, inlet: 3.381, outlet: 0.014}
    expect: {flow: 13.11 L/s, reynolds: 51028 ± 1 %, lambda: 0.056}
  - at: measure
    record: {p3: 5.343, p9: 5.268, inlet: 4.968, outlet: 0.017}
    expect: {flow: 15.9 L/s, reynolds: 61880 ± 1 %, lambda: 0.05599}
  - {at: measure, do: done}
  - {at: shut-valve, do: confirm}
  - {at: fan-off, answer: kept, by: instructor}
  - {at: power-off, do: confirm}
