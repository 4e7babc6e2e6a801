# The readings are made up.
labtui: 1
scenario: tmzh2-water
title: Correcting, excluding and going back
actions:
  - {at: assemble, do: confirm}
  - {at: connect, do: confirm}
  - {at: prepare, do: confirm}
  - {at: open-throttle, do: confirm}
  - {at: start-pump, do: confirm}
  - {at: open-r3, do: confirm}
  - {at: fill, do: confirm}
  - {at: bleed, do: confirm}
  - {at: zero, enter: {h1: 450, h2: 450}}
  - {at: temperature, enter: {temperature: 20}}
  - {at: ready, do: confirm}
  - {at: measure, do: back}
  - {at: ready, do: confirm}
  - {at: measure, record: {r1: 100, r2: 100, r3: 0, h1: 488, h2: 415}, expect: {head_loss: 73 mm}}
  - {at: measure, record: {r1: 0, r2: 0, r3: 100, h1: "31,6 cm", h2: 40}, expect: {head_loss: 276 mm}}
  - {at: measure, point: 1, correct: {h2: 451}, expect: {head_loss: 37 mm, lambda: 0.053 ± 0.0006}}
  - {at: measure, point: 1, annotate: h2 had its digits swapped}
  - {at: measure, exclude: 2, expect: {excluded: true}}
  - {at: measure, restore: 2, expect: {excluded: false}}
  - {at: measure, remeasure: 2}
  - {at: measure, record: {r1: 0, r2: 0, r3: 100, h1: 318, h2: 40}, expect: {point: 2, excluded: true, points: 3}}
  - {at: measure, correct: {temperature: 25}, expect: {point: 1, reynolds: 13910}}
  - {at: measure, do: done}
  - {at: shut-valves, do: confirm}
  - {at: stop-pump, do: confirm}
  - {at: release, do: confirm}
