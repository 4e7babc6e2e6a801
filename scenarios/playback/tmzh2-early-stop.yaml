labtui: 1
scenario: tmzh2-water
title: Stopping with the pump on and the throttle shut
actions:
  - {at: assemble, do: confirm}
  - {at: connect, do: confirm}
  - {at: prepare, do: confirm}
  - {at: open-throttle, do: confirm}
  - {at: start-pump, do: confirm}
  - {at: open-r3, do: confirm}
  - {at: fill, do: confirm}
  - {at: bleed, do: stop}
  - {at: shut-valves, do: confirm}
  - {at: stop-pump, do: confirm}
  - {at: relieve, do: confirm}
  - {at: release, do: confirm}
  - {at: end, expect: {controls: {pump: off, throttle: open, valve3: shut, vents: free}}}
