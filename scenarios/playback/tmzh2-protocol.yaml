# The 28 points of a published protocol from the ТМЖ-2 stand, with its printed Re and λ as expectations.
# Its rows 1 to 5 print 64/Re, so those expect the λ that their 1 mm of loss gives.
# It has no zero check and no temperature: the zero's levels and the 20 °C are ours.
labtui: 1
scenario: tmzh2-water
title: The published protocol
readings: measured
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
  - at: measure
    record: {r1: 10, r2: 0, r3: 0, h1: 476, h2: 475}
    expect: {reynolds: 807 ± 0.5 %, lambda: 0.338 ± 0.001, lambda_uncertainty: 0.28 ± 0.005}
  - at: measure
    record: {r1: 19, r2: 0, r3: 0, h1: 488, h2: 487}
    expect: {reynolds: 1087 ± 0.5 %, lambda: 0.186 ± 0.001}
  - at: measure
    record: {r1: 30, r2: 0, r3: 0, h1: 458, h2: 457}
    expect: {reynolds: 1461 ± 0.5 %, lambda: 0.103 ± 0.001}
  - at: measure
    record: {r1: 38, r2: 0, r3: 0, h1: 462, h2: 461}
    expect: {reynolds: 1698 ± 0.5 %, lambda: 0.076 ± 0.001}
  - at: measure
    record: {r1: 50, r2: 0, r3: 0, h1: 455, h2: 454}
    expect: {reynolds: 2106 ± 0.5 %, lambda: 0.050 ± 0.001}
  - at: measure
    record: {r1: 60, r2: 0, r3: 0, h1: 500, h2: 499}
    expect: {reynolds: 2480 ± 0.5 %, lambda: 0.036 ± 0.0006}
  - at: measure
    record: {r1: 68, r2: 0, r3: 0, h1: 455, h2: 454}
    expect: {reynolds: 2777 ± 0.5 %, lambda: 0.029 ± 0.0006}
  - at: measure
    record: {r1: 80, r2: 0, r3: 0, h1: 465, h2: 463}
    expect: {reynolds: 3202 ± 0.5 %, lambda: 0.043 ± 0.0006}
  - at: measure
    record: {r1: 91, r2: 0, r3: 0, h1: 480, h2: 477}
    expect: {reynolds: 3584 ± 0.5 %, lambda: 0.051 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 0, r3: 0, h1: 473, h2: 468}
    expect: {reynolds: 3822 ± 0.5 %, lambda: 0.075 ± 0.0006}
  - at: measure
    record: {r1: 99, r2: 10, r3: 0, h1: 504, h2: 494}
    expect: {reynolds: 5979 ± 0.5 %, lambda: 0.062 ± 0.0006}
  - at: measure
    record: {r1: 97, r2: 20, r3: 0, h1: 482, h2: 470}
    expect: {reynolds: 6658 ± 0.5 %, lambda: 0.060 ± 0.0006}
  - at: measure
    record: {r1: 98, r2: 30, r3: 0, h1: 477, h2: 462}
    expect: {reynolds: 7372 ± 0.5 %, lambda: 0.061 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 41, r3: 0, h1: 465, h2: 447}
    expect: {reynolds: 8238 ± 0.5 %, lambda: 0.058 ± 0.0006}
  - at: measure
    record: {r1: 96, r2: 47, r3: 0, h1: 475, h2: 456}
    expect: {reynolds: 8662 ± 0.5 %, lambda: 0.056 ± 0.0006}
  - at: measure
    record: {r1: 98, r2: 59, r3: 0, h1: 445, h2: 424}
    expect: {reynolds: 9766 ± 0.5 %, lambda: 0.048 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 70, r3: 0, h1: 478, h2: 451}
    expect: {reynolds: 10760 ± 0.5 %, lambda: 0.051 ± 0.0006}
  - at: measure
    record: {r1: 98, r2: 77, r3: 0, h1: 486, h2: 457}
    expect: {reynolds: 10879 ± 0.5 %, lambda: 0.054 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 90, r3: 0, h1: 522, h2: 488}
    expect: {reynolds: 11873 ± 0.5 %, lambda: 0.053 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 100, r3: 0, h1: 488, h2: 451}
    expect: {reynolds: 12425 ± 0.5 %, lambda: 0.053 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 100, r3: 10, h1: 441, h2: 371}
    expect: {reynolds: 19074 ± 0.5 %, lambda: 0.042 ± 0.0006}
  - at: measure
    record: {r1: 96, r2: 99, r3: 21, h1: 444, h2: 341}
    expect: {reynolds: 22471 ± 0.5 %, lambda: 0.045 ± 0.0006}
  - at: measure
    record: {r1: 97, r2: 98, r3: 33, h1: 401, h2: 263}
    expect: {reynolds: 26539 ± 0.5 %, lambda: 0.043 ± 0.0006}
  - at: measure
    record: {r1: 95, r2: 95, r3: 41, h1: 423, h2: 256}
    expect: {reynolds: 29597 ± 0.5 %, lambda: 0.042 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 98, r3: 51, h1: 384, h2: 180}
    expect: {reynolds: 33121 ± 0.5 %, lambda: 0.041 ± 0.0006}
  - at: measure
    record: {r1: 95, r2: 98, r3: 61, h1: 327, h2: 80}
    expect: {reynolds: 36985 ± 0.5 %, lambda: 0.040 ± 0.0006}
  - at: measure
    record: {r1: 100, r2: 98, r3: 70, h1: 309, h2: 20}
    expect: {reynolds: 41613 ± 0.5 %, lambda: 0.037 ± 0.0006}
  - at: measure
    record: {r1: 0, r2: 0, r3: 100, h1: 316, h2: 40}
    expect: {reynolds: 44586 ± 0.5 %, lambda: 0.031 ± 0.0006}
  - {at: measure, expect: {points: 28, finding: scale-error}}
  - {at: measure, do: done}
  - {at: shut-valves, do: confirm}
  - {at: stop-pump, do: confirm}
  - {at: release, do: confirm}
