# For any bench with a measuring vessel and a stopwatch. Every step and figure is ours: check them against your rig.
# The Russian and Ukrainian texts are model-written.
labtui: 1
id: timed-volume
title:
  en: Vessel and stopwatch, water
  ru: Мерный сосуд и секундомер, вода
  uk: Мірна посудина й секундомір, вода
aim:
  en: Measure λ in laminar and turbulent flow, and compare it with the known laws.
  ru: Измерить λ в ламинарном и турбулентном течении и сравнить с известными законами.
  uk: Виміряти λ у ламінарній і турбулентній течії та порівняти з відомими законами.
about:
  en: >-
    Water runs from a supply through a straight pipe with two taps, and out through a valve into a measuring vessel.
    Two levels show the loss; the volume collected in a timed interval gives the flow.
  ru: >-
    Вода идёт от источника по прямой трубе с двумя штуцерами и через вентиль вытекает в мерный сосуд.
    Два уровня показывают потери, а объём, собранный за измеренное время, даёт расход.
  uk: >-
    Вода йде від джерела прямою трубою з двома штуцерами й через вентиль витікає в мірну посудину.
    Два рівні показують втрати, а об'єм, зібраний за виміряний час, дає витрату.
caveat:
  en: This procedure follows no maker's manual. Check every step, range and tolerance against your bench.
  ru: Этот порядок не следует руководству изготовителя. Сверьте каждый шаг, диапазон и допуск со своим стендом.
  uk: Цей порядок не повторює настанову виробника. Звірте кожен крок, діапазон і допуск зі своїм стендом.

fluid: water
conditions: {temperature: ask}
pipes:
  pipe:
    label: {en: test pipe, ru: опытная труба, uk: дослідна труба}
    diameter: ask
    length: ask
points: {laminar: 3, turbulent: 3}

controls:
  supply: {label: {en: supply, ru: вентиль подачи, uk: вентиль подачі}, states: [shut, open], safe: shut}
  outlet: {label: {en: outlet valve, ru: вентиль выхода, uk: вентиль виходу}, states: [shut, open], safe: shut}
  bleed: {label: {en: air bleed, ru: воздушник, uk: повітровідвід}, states: [shut, open], safe: shut}

words:
  vessel: {en: measuring vessel, ru: мерный сосуд, uk: мірна посудина}
diagram: |
  {supply}
   │
  {pipe}
   ├─ {h1}, {h2}
   │   └ {bleed}
   │
  {outlet}
   │
  {vessel}

rules:
  - to_set: {supply: open}
    needs: {outlet: open}
    because:
      en: Against a shut outlet, the full supply pressure would strike the gauge.
      ru: При закрытом выходе полное давление источника ударит в манометр.
      uk: Коли вихід закритий, повний тиск джерела вдарить у манометр.

readings:
  h1: {label: h1, unit: mm, range: [0, 2000], resolution: 1}
  h2: {label: h2, unit: mm, range: [0, 2000], resolution: 1}
  time:
    label: {en: Time, ru: Время, uk: Час}
    unit: s
    range: [1, 3600]
    resolution: 0.01
    tolerance: 0.2  # the hand's delay
    stopwatch: true
  volume: {label: {en: Volume, ru: Объём, uk: Об'єм}, unit: mL, range: [0, 100000], resolution: 2, tolerance: 1 %}
  diameter: {unit: mm, tolerance: 0.03}
  length: {unit: mm, tolerance: 1}
  temperature: {unit: °C, tolerance: 0.5}
flow: {kind: timed, amount: volume, time: time}
loss: {kind: pair, upstream: h1, downstream: h2}

steps:
  - id: conditions
    enter: [diameter, length, temperature, operator]
    parts: [pipe]
    say:
      en: Type the pipe's bore, the length between its taps, and the water's temperature. Your name may stay empty.
      ru: Введите внутренний диаметр трубы, длину между штуцерами и температуру воды. Имя можно не вводить.
      uk: Введіть внутрішній діаметр труби, довжину між штуцерами й температуру води. Ім'я можна не вводити.
    help:
      en: A small rig typically has 3 mm and 500 mm. You may type a unit or a tolerance, as in 3 ± 0.05 mm or 3 +- 0.05.
      ru: У малого стенда обычно 3 мм и 500 мм. Можно ввести единицу или допуск, например 3 +- 0,05 мм.
      uk: У малого стенда зазвичай 3 мм і 500 мм. Можна ввести одиницю або допуск, наприклад 3 +- 0,05 мм.
  - id: open-outlet
    title: {en: Open the outlet, ru: Откройте выход, uk: Відкрийте вихід}
    set: {outlet: open}
    say:
      en: Lead the outlet to the drain, and open its valve.
      ru: Направьте выход в слив и откройте его вентиль.
      uk: Спрямуйте вихід у злив і відкрийте його вентиль.
  - id: open-supply
    title: {en: Open the supply, ru: Откройте подачу, uk: Відкрийте подачу}
    set: {supply: open}
    say:
      en: Open the supply slowly, and let the water run until the pipe is full.
      ru: Медленно откройте подачу и дайте воде заполнить трубу.
      uk: Повільно відкрийте подачу й дайте воді заповнити трубу.
  - id: bleed
    title: {en: Bleed the lines, ru: Выпустите воздух, uk: Випустіть повітря}
    set: {bleed: open}
    say:
      en: Open the air bleed until no bubble is left in either line to the gauge.
      ru: Откройте воздушник и ждите, пока в обеих трубках к манометру не останется пузырей.
      uk: Відкрийте повітровідвід і чекайте, доки в обох трубках до манометра не лишиться бульбашок.
  - id: still
    title: {en: Stop the flow, ru: Остановите течение, uk: Зупиніть течію}
    set: {bleed: shut, outlet: shut}
    say:
      en: Shut the air bleed, then the outlet valve, and let the levels settle.
      ru: Закройте воздушник, затем вентиль выхода и дайте уровням успокоиться.
      uk: Закрийте повітровідвід, потім вентиль виходу й дайте рівням заспокоїтися.
  - id: zero
    zero: [h1, h2]
    within: 5 mm
    subtract: true
    say:
      en: With no flow, read both levels; h1 is upstream. Their difference is taken off every point.
      ru: Без течения снимите оба уровня; h1 — первый по потоку. Их разность вычитается из каждой точки.
      uk: Без течії зніміть обидва рівні; h1 — перший за потоком. Їхня різниця віднімається від кожної точки.
    otherwise:
      en: A line still holds air, or the outlet leaks. Bleed the lines, and read the levels again.
      ru: В трубке остался воздух или подтекает выход. Выпустите воздух и снимите уровни снова.
      uk: У трубці лишилося повітря або підтікає вихід. Випустіть повітря й зніміть рівні знову.
  - id: start-flow
    title: {en: Start the flow, ru: Пустите воду, uk: Пустіть воду}
    set: {outlet: open}
    say:
      en: Open the outlet valve a little. Have the empty vessel at hand.
      ru: Немного откройте вентиль выхода. Держите наготове пустой сосуд.
      uk: Трохи відкрийте вентиль виходу. Тримайте напоготові порожню посудину.
  - id: measure
    measure: until-done
    parts: [outlet, vessel]
    say:
      en: Set a flow with the outlet valve, and read both levels. Then time the vessel as it fills, and read the volume.
      ru: Задайте расход вентилем выхода и снимите оба уровня. Затем засеките наполнение сосуда и снимите объём.
      uk: Задайте витрату вентилем виходу й зніміть обидва рівні. Потім засічіть наповнення посудини й зніміть об'єм.
    help:
      en: Collect for 30 s or more, so that the hand's delay matters little. A time from your own watch may be typed as 01:00.26.
      ru: Собирайте воду не меньше 30 с, чтобы задержка руки мало влияла. Время со своих часов можно ввести как 01:00.26.
      uk: Збирайте воду щонайменше 30 с, щоб затримка руки мало впливала. Час зі свого годинника можна ввести як 01:00.26.

shutdown:
  - id: shut-supply
    title: {en: Shut the supply, ru: Закройте подачу, uk: Закрийте подачу}
    set: {supply: shut}
    say: {en: Shut the supply., ru: Закройте подачу., uk: Закрийте подачу.}
  - id: shut-valves
    title: {en: Shut the valves, ru: Закройте вентили, uk: Закрийте вентилі}
    set: {outlet: shut, bleed: shut}
    say:
      en: Shut the outlet valve and the air bleed, and empty the vessel.
      ru: Закройте вентиль выхода и воздушник, опорожните сосуд.
      uk: Закрийте вентиль виходу й повітровідвід, спорожніть посудину.

questions:
  - en: At which Re do your points leave the line 64/Re?
    ru: При каком Re ваши точки уходят с прямой 64/Re?
    uk: За якого Re ваші точки сходять із прямої 64/Re?
  - en: Which measurement limits the accuracy of λ most, and why?
    ru: Какое измерение сильнее всего ограничивает точность λ и почему?
    uk: Яке вимірювання найбільше обмежує точність λ і чому?
