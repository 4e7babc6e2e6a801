# The readings are made up.
labtui: 1
scenario: tmzh2-water
title: A zero that fails, then passes
actions:
  - {at: assemble, do: confirm}
  - {at: connect, do: confirm}
  - {at: prepare, do: confirm}
  - {at: open-throttle, do: confirm}
  - {at: start-pump, do: confirm}
  - {at: open-r3, do: confirm}
  - {at: fill, do: confirm}
  - {at: bleed, do: confirm}
  - {at: zero, enter: {h1: 450, h2: 438}}
  - {at: zero, enter: {h1: 450, h2: 447}}
  - {at: zero, enter: {h1: 449, h2: 450}}
  - {at: temperature, enter: {temperature: 20}}
  - {at: ready, do: confirm}
  - {at: measure, record: {r1: 100, r2: 100, r3: 0, h1: 488, h2: 451}, expect: {flow: 146.3 mL/s, regime: turbulent}}
  - {at: measure, do: done}
  - {at: shut-valves, do: confirm}
  - {at: stop-pump, do: confirm}
  - {at: release, do: confirm}
