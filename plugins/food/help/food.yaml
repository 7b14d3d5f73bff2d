- name: Food
  kind: type
  summary: An amount of a material made of water, protein, carbohydrate, lipid, ash and salt.
  description: |
    `a + b` mixes two foods, conserving mass and enthalpy. `a - b` takes one from another at the same temperature.
    `2 * a` and `a / 2` scale the weight of a copy. `a == b` compares compositions.
  example: print(0.2 * Food.new{water=30, CHO=70} + 0.8 * Food.new{oil=40, protein=60})
- name: Food.new
  summary: One unit of weight of a food at 20 °C and pH 6.
  params:
    - name: composition
      type: table
      summary: Amounts of water, protein, CHO, lipid (oil, fat), ash and salt. Keys ignore case; the sum is scaled to 100.
  returns: [&made { type: Food, summary: "The food, with a weight of 1, at 20 °C and pH 6." }]
  example: print(Food.new{water=88.13, protein=3.15, CHO=4.80, lipid=3.25, ash=0.67})
- name: Food.search
  summary: The foods of USDA SR28 whose names hold all the words, in any order; the best match first.
  params:
    - { name: words, type: string, summary: "Words with spaces between them, in any case." }
    - { name: limit, type: integer, min: 0, optional: true, summary: The most results to return. }
  returns:
    - type: table
      summary: >-
        Records with `id`, `name` and `group`; per 100 g, `water`, `protein`, `lipid`, `CHO`, `ash`, `fibre` and `sugars`
        (g), `sodium` (mg) and `energy` (kcal), each nil if not known; and `missing`, the components not known.
    - { type: integer, summary: How many foods match. }
  example: print(Food.search("whole milk", 5))
- name: Food.usda
  summary: Makes a Food from a search result or its number.
  description: A component that the database lacks is taken as the rest of 100 g, with a warning.
  params:
    - name: item
      type: table|string|integer
      summary: A record from `Food.search`, or its `id`, such as "01077".
    - name: known
      type: table
      optional: true
      summary: Components, in g per 100 g, to use in place of the database's. Salt is taken out of the ash.
  returns: [*made]
  example: print(Food.usda(Food.search("whole milk")[1]))
- name: Food:get
  summary: The composition, as percentages of `water`, `protein`, `CHO`, `lipid`, `ash` and `salt`.
  returns: [{ type: table, summary: "A copy, by component, that adds up to 100." }]
  example: print(Food.new{water=15, CHO=35}:get().water)
- name: Food:clone
  summary: An independent copy.
  returns: [{ type: Food, summary: "The same composition, weight, temperature and overrides." }]
  example: print(Food.new{water=100}:clone())
- name: Food:T
  summary: Reads or sets the temperature, °C.
  params:
    - name: num
      type: number
      above: -273.15
      max: 1000
      optional: true
      summary: The new temperature, °C.
  returns: &reading [{ type: number|nil, summary: The value. Nothing when setting. }]
  example: |
    local syrup = Food.new{water=30, CHO=70}
    syrup:T(60)
    print(syrup:T(), syrup:cp())
- name: Food:weight
  summary: Reads or sets the weight, in any unit of mass or of mass flow.
  params: [{ name: num, type: number, above: 0, below: 1.0e+300, optional: true, summary: The new weight. }]
  returns: *reading
  example: print((3 * Food.new{water=100}):weight())
- name: Food:normalize
  summary: Sets the weight to 1.
  example: |
    local syrup = 3 * Food.new{water=30, CHO=70}
    syrup:normalize()
    print(syrup:weight())
- name: Food:concentrate
  summary: What is left when water is removed to reach a percentage of solids.
  params:
    - name: solids
      type: number
      above: 0
      max: 100
      summary: The percentage by weight, no less than the present one, of all that is not water.
  returns:
    - { type: Food, summary: "A new, lighter food. The original is unchanged." }
    - { type: number, summary: The weight of the water removed. }
  example: print(Food.new{water=88, CHO=12}:concentrate(65))
- name: Food:aw
  summary: Reads or overrides the water activity.
  description: |
    The estimate suits sugar solutions and brines. It runs low in foods rich in protein, starch or fat, so set a
    measured value before judging safety.
  params:
    - name: arg
      type: &override number|function|boolean
      min: 0
      max: 1
      optional: true
      summary: &overrideSummary A value, a function of the food that returns one, or false to remove the override.
  returns: *reading
  example: print(Food.new{water=30, CHO=70}:aw())
- name: Food:ph
  summary: Reads or sets the pH, which is 6 until it is set.
  params: [{ name: arg, type: *override, min: 0, max: 14, optional: true, summary: *overrideSummary }]
  returns: *reading
  example: |
    local juice = Food.new{water=88, CHO=12}
    juice:ph(3.5)
    print(juice:ph())
- name: Food:cp
  summary: Reads or overrides the specific heat, kJ/(kg K).
  description: &choiOkos By Choi and Okos (1986), for unfrozen food from 0 to 150 °C. Outside that range there is a warning.
  params: &positive
    - { name: arg, type: *override, above: 0, finite: true, optional: true, summary: *overrideSummary }
  returns: *reading
  example: |
    local syrup = Food.new{water=30, CHO=70}
    syrup:cp(function(food) return 1.05 * food:cp() end)
    print(syrup:cp())
- name: Food:k
  summary: Reads or overrides the thermal conductivity, W/(m K).
  description: *choiOkos
  params: *positive
  returns: *reading
  example: print(Food.new{water=30, CHO=70}:k())
- name: Food:rho
  summary: Reads or overrides the density, kg/m³, which allows for no air in the food.
  description: *choiOkos
  params: *positive
  returns: *reading
  example: print(Food.new{water=30, CHO=70}:rho())
- name: Food:diffusivity
  summary: The thermal diffusivity k / (rho cp), m²/s.
  returns: [{ type: number, summary: "At the food's temperature, with any overrides of k, rho and cp." }]
  example: print(Food.new{water=30, CHO=70}:diffusivity())
- name: Food:enthalpy
  summary: The heat that brings the food to its temperature, kJ/kg, with no change of phase.
  params:
    - { name: from, type: number, above: -273.15, max: 1000, default: 0, summary: "Where it starts, °C." }
  returns: [{ type: number, summary: The integral of cp; negative if the food is colder than `from`. }]
  example: |
    local syrup = Food.new{water=30, CHO=70}
    syrup:T(85)
    print(syrup:enthalpy(20))
