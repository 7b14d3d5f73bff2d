- name: Food.process
  summary: The F-value and log reduction along a time-temperature profile.
  description: |
    With the defaults, F is F0. D is in the unit of `time`; an organism's `resistance` is in minutes and °C.
    The exact method integrates along straight ramps between the readings. The stepwise one takes F by the trapezoid
    rule and the log reduction from D at each step's mean temperature, and warns when a step changes by more than z.
  params:
    - name: time
      type: Vector
      summary: The time of each reading, in ascending order. F has the same unit.
    - { name: T, type: Vector, aliases: [temperature], summary: "The temperature at each time, °C." }
    - name: z
      type: number
      above: 0
      finite: true
      optional: true
      summary: The rise in temperature that cuts D tenfold, °C; 10 by default.
    - name: Tref
      type: number
      finite: true
      optional: true
      summary: The reference temperature of F. By default TD, or else 121.1.
    - { name: D, type: number, above: 0, finite: true, optional: true, summary: The decimal reduction time. }
    - name: TD
      type: number
      finite: true
      optional: true
      summary: The temperature of D; Tref by default.
    - name: method
      type: string
      choices: [exact, stepwise]
      default: exact
      summary: How to integrate between the readings.
    - name: resistance
      type: table
      optional: true
      summary: "Holds D, TD and z, as an organism's entries do."
  returns:
    - type: table
      summary: >-
        The Vectors `time`, `T`, `rate` and cumulative `F`, and `Ftotal`. With D, the Vectors `D` and cumulative
        `logreduction`, and `logtotal`. Also `z`, `Tref`, `method`, and `warning` if there was one.
  example: |
    local run = Food.process{time={0, 10, 15, 25}, T={80, 121.1, 121.1, 60}, D=0.2}
    print(run.Ftotal, run.logtotal)
- name: Food.lethalrate
  summary: The lethal rate 10^((T - Tref) / z).
  params:
    - &at { name: T, type: number|Vector, summary: "The temperature, or several, °C." }
    - name: z
      type: number
      above: 0
      finite: true
      default: 10
      summary: The rise in temperature that cuts D tenfold, °C.
    - name: Tref
      type: number
      finite: true
      default: 121.1
      summary: The temperature at which the rate is 1, °C.
  returns: [{ type: number|Vector, summary: The minutes at Tref that kill as much as one minute at T. }]
  example: print(Food.lethalrate{111.1, 121.1, 131.1})
- name: Food.dvalue
  summary: The decimal reduction time at another temperature, D × 10^((TD - T) / z).
  params:
    - *at
    - { name: D, type: number, above: 0, finite: true, summary: The time that kills nine in ten at TD. }
    - name: z
      type: number
      above: 0
      finite: true
      summary: The rise in temperature that cuts D tenfold, °C.
    - { name: TD, type: number, finite: true, summary: The temperature of D. }
  returns: [{ type: number|Vector, summary: "D at each T, in the unit of the one given." }]
  example: print(Food.dvalue{T=111, D=0.2, z=10, TD=121})
- name: Food.organisms
  summary: The listed pathogens that can grow under some conditions; all of them if none is given.
  description: The few organisms and D- and z-values listed are examples, and no basis for validating a process.
  params:
    - { name: T, type: number, finite: true, optional: true, summary: "The temperature, °C." }
    - { name: ph, type: number, min: 0, max: 14, optional: true, summary: The pH. }
    - { name: aw, type: number, min: 0, max: 1, optional: true, summary: The water activity. }
  returns: &organisms
    - type: table
      summary: >-
        A list with a `notice` to show beside it. An organism has `id`, `name`, `Tmin`, `Tmax`, `phmin`, `phmax`, `awmin`,
        `saltmax`, `oxygen`, `note`, `source`, and `resistance`: a list of `D` (min) at `TD` (°C) and `z`, each with
        `name`, `form`, `medium`, `zbasis`, the `Tmin` and `Tmax` studied, `note` and `source`.
  example: print(Food.organisms{T=4, ph=6.5, aw=0.98})
- name: Food:organisms
  summary: The listed pathogens that can grow at the food's temperature, pH and water activity.
  description: |
    The few organisms and D- and z-values listed are examples, and no basis for validating a process.
    If only an estimated aw rules one out, a warning names it, and the list holds that as `warning`.
  returns: *organisms
  example: |
    local broth = Food.new{water=97, protein=2, salt=1}
    broth:T(4)
    print(broth:organisms())
- name: Food.addorganism
  summary: Adds an organism, or limits or a D-value to a listed one, until the engine restarts.
  description: A limit that is not given rules nothing out.
  params:
    - { name: name, type: string, summary: "A new name, or the name or id of a listed organism." }
    - name: Tmin
      type: number
      finite: true
      optional: true
      summary: The lowest temperature at which it grows, °C.
    - { name: Tmax, type: number, finite: true, optional: true, summary: "The highest, °C." }
    - name: phmin
      type: number
      min: 0
      max: 14
      optional: true
      summary: The lowest pH at which it grows.
    - { name: phmax, type: number, min: 0, max: 14, optional: true, summary: The highest. }
    - name: awmin
      type: number
      min: 0
      max: 1
      optional: true
      summary: The lowest water activity at which it grows.
    - name: D
      type: number
      above: 0
      finite: true
      optional: true
      summary: The decimal reduction time, in minutes.
    - { name: TD, type: number, finite: true, optional: true, summary: "The temperature of D, °C." }
    - name: z
      type: number
      above: 0
      finite: true
      optional: true
      summary: The rise in temperature that cuts D tenfold, °C.
    - { name: medium, type: string, default: not specified, summary: What D was measured in. }
    - { name: source, type: string, default: added by the user, summary: Where the figures come from. }
  example: |
    Food.addorganism{name="Isolate 7", Tmin=40, Tmax=70, D=3, TD=121.1, z=9, medium="pea soup"}
    print(Food.organisms{T=60})
