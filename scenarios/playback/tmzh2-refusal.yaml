# The readings are made up.
labtui: 1
scenario: tmzh2-water
title: Actions that are refused
actions:
  - {at: assemble, set: {pump: on}, expect: {refusal: assembled rig}}
  - {at: assemble, do: confirm}
  - {at: connect, do: confirm}
  - {at: prepare, do: confirm}
  - {at: open-throttle, do: confirm}
  - {at: start-pump, set: {valve2: open}}
  - {at: start-pump, do: confirm, expect: {refusal: rotameter valves shut, controls: {pump: off}}}
  - {at: start-pump, set: {valve2: shut}}
  - {at: start-pump, do: confirm}
  - {at: open-r3, do: confirm}
  - {at: fill, do: confirm}
  - {at: bleed, do: confirm}
  - {at: zero, enter: {h1: 450, h2: 450}}
  - {at: temperature, enter: {temperature: 20}}
  - {at: ready, do: confirm}
  - {at: measure, record: {r1: 100, r2: 100, r3: 0, h1: 4880, h2: 451}, expect: {refusal: 0 to 600 mm, points: 0}}
  - {at: measure, record: {h1: 488, h2: 451}, expect: {flow: 146.3 mL/s, points: 1}}
  - {at: measure, do: done}
  - {at: shut-valves, do: confirm}
  - {at: stop-pump, do: confirm}
  - {at: release, do: confirm}
