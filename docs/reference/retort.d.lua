---@meta
-- Made from the plugins' help files by "npm run reference". Change those, not this.

--- A list of numbers and strings, with no arithmetic.
---
--- `a[i]` and `a(i)` read an entry, `a[i] = x` replaces one, and `#a`, `pairs` and `ipairs` work as on a list.
---@class Array
---@field [any] any
---@overload fun(...: any): any
Array = {}

--- Makes an Array of one repeated value, or from a container with its text untouched.
---@param size integer|any The number of entries, or the entries. Must be at least 0 and at most 50000000.
---@param value? number|string What every entry is, when size is a number. Default 0.
---@return Array # The new Array.
---@overload fun(named: { size?: integer|any, value?: number|string }): Array
function Array.new(size, value) end

--- The size, or what was reserved if that is more.
---@return integer # A number of entries.
function Array:capacity() end

--- An independent copy.
---@return Array # The same entries; changing them leaves the original alone.
function Array:clone() end

--- Removes an entry. One must remain.
---@param pos integer Its position, from 1 to #a.
---@overload fun(self: Array, named: { pos?: integer })
function Array:erase(pos) end

--- Inserts a value, or a container's entries, before an existing entry.
---@param i integer The position that the first new entry takes, from 1 to #a. Also named pos.
---@param elem number|string|any One entry, or a container of several.
---@overload fun(self: Array, named: { i?: integer, elem?: number|string|any })
function Array:insert(i, elem) end

--- Adds a value, or a container's entries, at the end.
---@param elem number|string|any One entry, or a container of several.
---@overload fun(self: Array, named: { elem?: number|string|any })
function Array:push_back(elem) end

--- Raises the capacity. An Array grows by itself, so this is never needed.
---@param n integer The number of entries to allow for. Must be at least 0.
---@overload fun(self: Array, named: { n?: integer })
function Array:reserve(n) end

--- Cuts the Array short, or pads it with zeros.
---@param n integer The new number of entries. Must be at least 1 and at most 50000000.
---@overload fun(self: Array, named: { n?: integer })
function Array:resize(n) end

--- Puts the entries in random order, in place.
function Array:shuffle() end

--- The number of entries, as `#a` gives.
---@return integer # 0 for an empty Array.
function Array:size() end

--- Copies of the entries up to a position, and of those after it.
---@param index integer The last position of the first part, below #a. Must be at least 1. Also named pos.
---@return Array # Entries 1 to index.
---@return Array # The rest.
---@overload fun(self: Array, named: { index?: integer }): Array, Array
function Array:slice(index) end

--- Sorts in place. Numbers count as less than strings, and strings are ordered by their bytes.
---@param order? "A"|"D" Ascending or descending. One of "A", "D". Default "A".
---@param caseSensitive? boolean False orders A to Z as if they were a to z. Default true.
---@overload fun(self: Array, named: { order?: "A"|"D", caseSensitive?: boolean })
function Array:sort(order, caseSensitive) end

--- The entries as a Lua list.
---@return table # A copy, indexed from 1.
function Array:totable() end

--- Removes repeated entries, and leaves the rest ascending.
function Array:unique() end

--- The type of a body that gravity, forces and collisions move.
---@type integer
DYNAMIC = nil

--- A connection to an SQLite database.
---@class Database
---@field [any] any
---@overload fun(...: any): any
Database = {}

--- Makes a Database that is not yet connected.
---@return Database # Call its `open` before anything else.
function Database.new() end

--- Writes what has been committed, rolls back an open transaction and disconnects.
function Database:close() end

--- Another name for fields.
---@param str string The name of a table or a view. Also named table.
---@return string[] # A name for each column.
---@overload fun(self: Database, named: { str?: string }): string[]
function Database:columns(str) end

--- The names of a table's columns, in order.
---@param str string The name of a table or a view. Also named table.
---@return string[] # A name for each column.
---@overload fun(self: Database, named: { str?: string }): string[]
function Database:fields(str) end

--- Connects to a file, which is created if it is missing.
---
--- ":memory:" is a database with no file. "databases/ThermoFluids.db", "databases/USDANALSR28.db" and
--- "databases/Microorganisms.db" come with Retort and are read-only.
---@param path? string Without one, a dialog asks. Optional.
---@return boolean # False if the user cancelled the dialog.
---@overload fun(self: Database, named: { path?: string }): boolean
function Database:open(path) end

--- Runs SQL and gives its rows by column name, as integers, floats and strings. NULL is nil.
---@param query string One statement, or several if there are no parameters.
---@param ... any The values of the ? placeholders, or one table of them, by position or by the name in :name.
---@return table[] # A table for each row, with the names of the columns as keys.
---@return string[] # The names of the columns.
---@overload fun(self: Database, named: { query?: string }): table[], string[]
function Database:query(query, ...) end

--- Runs SQL and gives its result as strings.
---
--- One column gives a flat list, and several give a list of rows. NULL is the empty string.
---@param query string One statement, or several if there are no parameters.
---@param ... any The values of the ? placeholders, or one table of them, by position or by the name in :name.
---@return table # The values of the one column, or the rows as lists.
---@return integer # The number of rows.
---@return integer # The number of columns.
---@overload fun(self: Database, named: { query?: string }): table, integer, integer
function Database:sql(query, ...) end

--- The names of the tables, oldest first.
---@return string[] # An empty list for a new database.
function Database:tables() end

--- An amount of a material made of water, protein, carbohydrate, lipid, ash and salt.
---
--- `a + b` mixes two foods, conserving mass and enthalpy. `a - b` takes one from another at the same temperature.
--- `2 * a` and `a / 2` scale the weight of a copy. `a == b` compares compositions.
---@class Food
---@field [any] any
---@operator add(any): Food
---@operator sub(any): Food
---@operator mul(any): Food
---@operator div(any): Food
---@operator pow(any): Food
---@overload fun(...: any): any
Food = {}

--- Adds an organism, or limits or a D-value to a listed one, until the engine restarts.
---
--- A limit that is not given rules nothing out.
---@param name string A new name, or the name or id of a listed organism.
---@param Tmin? number The lowest temperature at which it grows, °C. Must be finite. Optional.
---@param Tmax? number The highest, °C. Must be finite. Optional.
---@param phmin? number The lowest pH at which it grows. Must be at least 0 and at most 14. Optional.
---@param phmax? number The highest. Must be at least 0 and at most 14. Optional.
---@param awmin? number The lowest water activity at which it grows. Must be at least 0 and at most 1. Optional.
---@param D? number The decimal reduction time, in minutes. Must be finite and above 0. Optional.
---@param TD? number The temperature of D, °C. Must be finite. Optional.
---@param z? number The rise in temperature that cuts D tenfold, °C. Must be finite and above 0. Optional.
---@param medium? string What D was measured in. Default "not specified".
---@param source? string Where the figures come from. Default "added by the user".
---@overload fun(named: { name?: string, Tmin?: number, Tmax?: number, phmin?: number, phmax?: number, awmin?: number, D?: number, TD?: number, z?: number, medium?: string, source?: string })
function Food.addorganism(name, Tmin, Tmax, phmin, phmax, awmin, D, TD, z, medium, source) end

--- The decimal reduction time at another temperature, D × 10^((TD - T) / z).
---@param T number|Vector|table|Array|Range The temperature, or several, °C.
---@param D number The time that kills nine in ten at TD. Must be finite and above 0.
---@param z number The rise in temperature that cuts D tenfold, °C. Must be finite and above 0.
---@param TD number The temperature of D. Must be finite.
---@return number|Vector # D at each T, in the unit of the one given.
---@overload fun(named: { T?: number|Vector|table|Array|Range, D?: number, z?: number, TD?: number }): number|Vector
function Food.dvalue(T, D, z, TD) end

--- The lethal rate 10^((T - Tref) / z).
---@param T number|Vector|table|Array|Range The temperature, or several, °C.
---@param z? number The rise in temperature that cuts D tenfold, °C. Must be finite and above 0. Default 10.
---@param Tref? number The temperature at which the rate is 1, °C. Must be finite. Default 121.1.
---@return number|Vector # The minutes at Tref that kill as much as one minute at T.
---@overload fun(named: { T?: number|Vector|table|Array|Range, z?: number, Tref?: number }): number|Vector
function Food.lethalrate(T, z, Tref) end

--- One unit of weight of a food at 20 °C and pH 6.
---@param composition table Amounts of water, protein, CHO, lipid (oil, fat), ash and salt. Keys ignore case; the sum is scaled to 100.
---@return Food # The food, with a weight of 1, at 20 °C and pH 6.
---@overload fun(named: { composition?: table }): Food
function Food.new(composition) end

--- The listed pathogens that can grow under some conditions; all of them if none is given.
---
--- The few organisms and D- and z-values listed are examples, and no basis for validating a process.
---@param T? number The temperature, °C. Must be finite. Optional.
---@param ph? number The pH. Must be at least 0 and at most 14. Optional.
---@param aw? number The water activity. Must be at least 0 and at most 1. Optional.
---@return table # A list with a `notice` to show beside it. An organism has `id`, `name`, `Tmin`, `Tmax`, `phmin`, `phmax`, `awmin`, `saltmax`, `oxygen`, `note`, `source`, and `resistance`: a list of `D` (min) at `TD` (°C) and `z`, each with `name`, `form`, `medium`, `zbasis`, the `Tmin` and `Tmax` studied, `note` and `source`.
---@overload fun(named: { T?: number, ph?: number, aw?: number }): table
function Food.organisms(T, ph, aw) end

--- The F-value and log reduction along a time-temperature profile.
---
--- With the defaults, F is F0. D is in the unit of `time`; an organism's `resistance` is in minutes and °C.
--- The exact method integrates along straight ramps between the readings. The stepwise one takes F by the trapezoid
--- rule and the log reduction from D at each step's mean temperature, and warns when a step changes by more than z.
---@param time Vector|table|Array|Range The time of each reading, in ascending order. F has the same unit.
---@param T Vector|table|Array|Range The temperature at each time, °C. Also named temperature.
---@param z? number The rise in temperature that cuts D tenfold, °C; 10 by default. Must be finite and above 0. Optional.
---@param Tref? number The reference temperature of F. By default TD, or else 121.1. Must be finite. Optional.
---@param D? number The decimal reduction time. Must be finite and above 0. Optional.
---@param TD? number The temperature of D; Tref by default. Must be finite. Optional.
---@param method? "exact"|"stepwise" How to integrate between the readings. One of "exact", "stepwise". Default "exact".
---@param resistance? table Holds D, TD and z, as an organism's entries do. Optional.
---@return table # The Vectors `time`, `T`, `rate` and cumulative `F`, and `Ftotal`. With D, the Vectors `D` and cumulative `logreduction`, and `logtotal`. Also `z`, `Tref`, `method`, and `warning` if there was one.
---@overload fun(named: { time?: Vector|table|Array|Range, T?: Vector|table|Array|Range, z?: number, Tref?: number, D?: number, TD?: number, method?: "exact"|"stepwise", resistance?: table }): table
function Food.process(time, T, z, Tref, D, TD, method, resistance) end

--- The foods of USDA SR28 whose names hold all the words, in any order; the best match first.
---@param words string Words with spaces between them, in any case.
---@param limit? integer The most results to return. Must be at least 0. Optional.
---@return table # Records with `id`, `name` and `group`; per 100 g, `water`, `protein`, `lipid`, `CHO`, `ash`, `fibre` and `sugars` (g), `sodium` (mg) and `energy` (kcal), each nil if not known; and `missing`, the components not known.
---@return integer # How many foods match.
---@overload fun(named: { words?: string, limit?: integer }): table, integer
function Food.search(words, limit) end

--- Makes a Food from a search result or its number.
---
--- A component that the database lacks is taken as the rest of 100 g, with a warning.
---@param item table|string|integer A record from `Food.search`, or its `id`, such as "01077".
---@param known? table Components, in g per 100 g, to use in place of the database's. Salt is taken out of the ash. Optional.
---@return Food # The food, with a weight of 1, at 20 °C and pH 6.
---@overload fun(named: { item?: table|string|integer, known?: table }): Food
function Food.usda(item, known) end

--- Reads or sets the temperature, °C.
---@param num? number The new temperature, °C. Must be above -273.15 and at most 1000. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { num?: number }): number|nil
function Food:T(num) end

--- Reads or overrides the water activity.
---
--- The estimate suits sugar solutions and brines. It runs low in foods rich in protein, starch or fat, so set a
--- measured value before judging safety.
---@param arg? number|function|boolean A value, a function of the food that returns one, or false to remove the override. Must be at least 0 and at most 1. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { arg?: number|function|boolean }): number|nil
function Food:aw(arg) end

--- An independent copy.
---@return Food # The same composition, weight, temperature and overrides.
function Food:clone() end

--- What is left when water is removed to reach a percentage of solids.
---@param solids number The percentage by weight, no less than the present one, of all that is not water. Must be above 0 and at most 100.
---@return Food # A new, lighter food. The original is unchanged.
---@return number # The weight of the water removed.
---@overload fun(self: Food, named: { solids?: number }): Food, number
function Food:concentrate(solids) end

--- Reads or overrides the specific heat, kJ/(kg K).
---
--- By Choi and Okos (1986), for unfrozen food from 0 to 150 °C. Outside that range there is a warning.
---@param arg? number|function|boolean A value, a function of the food that returns one, or false to remove the override. Must be finite and above 0. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { arg?: number|function|boolean }): number|nil
function Food:cp(arg) end

--- The thermal diffusivity k / (rho cp), m²/s.
---@return number # At the food's temperature, with any overrides of k, rho and cp.
function Food:diffusivity() end

--- The heat that brings the food to its temperature, kJ/kg, with no change of phase.
---@param from? number Where it starts, °C. Must be above -273.15 and at most 1000. Default 0.
---@return number # The integral of cp; negative if the food is colder than `from`.
---@overload fun(self: Food, named: { from?: number }): number
function Food:enthalpy(from) end

--- The composition, as percentages of `water`, `protein`, `CHO`, `lipid`, `ash` and `salt`.
---@return table # A copy, by component, that adds up to 100.
function Food:get() end

--- Reads or overrides the thermal conductivity, W/(m K).
---
--- By Choi and Okos (1986), for unfrozen food from 0 to 150 °C. Outside that range there is a warning.
---@param arg? number|function|boolean A value, a function of the food that returns one, or false to remove the override. Must be finite and above 0. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { arg?: number|function|boolean }): number|nil
function Food:k(arg) end

--- Sets the weight to 1.
function Food:normalize() end

--- The listed pathogens that can grow at the food's temperature, pH and water activity.
---
--- The few organisms and D- and z-values listed are examples, and no basis for validating a process.
--- If only an estimated aw rules one out, a warning names it, and the list holds that as `warning`.
---@return table # A list with a `notice` to show beside it. An organism has `id`, `name`, `Tmin`, `Tmax`, `phmin`, `phmax`, `awmin`, `saltmax`, `oxygen`, `note`, `source`, and `resistance`: a list of `D` (min) at `TD` (°C) and `z`, each with `name`, `form`, `medium`, `zbasis`, the `Tmin` and `Tmax` studied, `note` and `source`.
function Food:organisms() end

--- Reads or sets the pH, which is 6 until it is set.
---@param arg? number|function|boolean A value, a function of the food that returns one, or false to remove the override. Must be at least 0 and at most 14. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { arg?: number|function|boolean }): number|nil
function Food:ph(arg) end

--- Reads or overrides the density, kg/m³, which allows for no air in the food.
---
--- By Choi and Okos (1986), for unfrozen food from 0 to 150 °C. Outside that range there is a warning.
---@param arg? number|function|boolean A value, a function of the food that returns one, or false to remove the override. Must be finite and above 0. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { arg?: number|function|boolean }): number|nil
function Food:rho(arg) end

--- Reads or sets the weight, in any unit of mass or of mass flow.
---@param num? number The new weight. Must be above 0 and below 1e+300. Optional.
---@return number|nil # The value. Nothing when setting.
---@overload fun(self: Food, named: { num?: number }): number|nil
function Food:weight(num) end

--- A picture of 8 or 16 bits a channel. It never changes; each operation gives a new one.
---@class Image
---@field [any] any
---@overload fun(...: any): any
Image = {}

--- Opens the camera's preview and waits for the user to take a picture.
---@return Image # Nil if the user cancels, or outside a browser.
function Image.capture() end

--- The CIEDE2000 difference between two Lab colours.
---@param first table {L, a, b}, or a result of colors, particles or stats (whose means are used).
---@param second table The colour to compare it with, in any of those forms.
---@return number|Vector # 0 for equal colours; a Vector if either holds Vectors.
---@overload fun(named: { first?: table, second?: table }): number|Vector
function Image.deltaE2000(first, second) end

--- The distance between two Lab colours.
---@param first table {L, a, b}, or a result of colors, particles or stats (whose means are used).
---@param second table The colour to compare it with, in any of those forms.
---@return number|Vector # 0 for equal colours; a Vector if either holds Vectors.
---@overload fun(named: { first?: table, second?: table }): number|Vector
function Image.deltaE76(first, second) end

--- Makes an image from one Matrix of greys, or from three of R, G and B.
---
--- Values are rounded and kept within 0 to 255, or 0 to 65535 at a depth of 16. Row 1 is the top.
---@param R Matrix|table|Vector|Array|Range The red of each pixel, or its grey if G and B are left out. Also named grey, gray.
---@param G? Matrix|table|Vector|Array|Range The green, of the same size. Optional.
---@param B? Matrix|table|Vector|Array|Range The blue, of the same size. Optional.
---@param alpha? Matrix|table|Vector|Array|Range The opacity, with 0 for clear. Optional.
---@param depth? integer 8 or 16 bits. Default 8.
---@return Image # With a pixel for each element.
---@overload fun(named: { R?: Matrix|table|Vector|Array|Range, G?: Matrix|table|Vector|Array|Range, B?: Matrix|table|Vector|Array|Range, alpha?: Matrix|table|Vector|Array|Range, depth?: integer }): Image
function Image.frommatrix(R, G, B, alpha, depth) end

--- CIE Lab as sRGB, which is outside 0 to 255 for a colour that a screen cannot show.
---@param L number|Vector|table|Array|Range Lightness, from 0 (black) to 100 (white).
---@param a number|Vector|table|Array|Range Negative towards green, and positive towards red.
---@param b number|Vector|table|Array|Range Negative towards blue, and positive towards yellow.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return number|Vector # R
---@return number|Vector # G
---@return number|Vector # B
---@overload fun(named: { L?: number|Vector|table|Array|Range, a?: number|Vector|table|Array|Range, b?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): number|Vector, number|Vector, number|Vector
function Image.lab2rgb(L, a, b, illuminant, adaptation) end

--- CIE Lab as XYZ.
---@param L number|Vector|table|Array|Range Lightness, from 0 (black) to 100 (white).
---@param a number|Vector|table|Array|Range Negative towards green, and positive towards red.
---@param b number|Vector|table|Array|Range Negative towards blue, and positive towards yellow.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@return number|Vector # X
---@return number|Vector # Y
---@return number|Vector # Z
---@overload fun(named: { L?: number|Vector|table|Array|Range, a?: number|Vector|table|Array|Range, b?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" }): number|Vector, number|Vector, number|Vector
function Image.lab2xyz(L, a, b, illuminant) end

--- Reads a PNG, JPEG, BMP or TIFF file, turned as its orientation tag says.
---@param path string The file. Its content decides the format, whatever its name.
---@param page? integer Of a multi-page TIFF file. Must be at least 1. Default 1.
---@return Image # The picture, with the file's depth of 8 or 16 bits.
---@overload fun(named: { path?: string, page?: integer }): Image
function Image.open(path, page) end

--- sRGB from 0 to 255 as CIE Lab.
---@param R number|Vector|table|Array|Range Red, from 0 to 255.
---@param G number|Vector|table|Array|Range Green, from 0 to 255.
---@param B number|Vector|table|Array|Range Blue, from 0 to 255.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return number|Vector # L, from 0 (black) to 100 (white).
---@return number|Vector # a, from green (negative) to red.
---@return number|Vector # b, from blue (negative) to yellow.
---@overload fun(named: { R?: number|Vector|table|Array|Range, G?: number|Vector|table|Array|Range, B?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): number|Vector, number|Vector, number|Vector
function Image.rgb2lab(R, G, B, illuminant, adaptation) end

--- sRGB from 0 to 255 as CIE XYZ, in which white has Y = 1.
---@param R number|Vector|table|Array|Range Red, from 0 to 255.
---@param G number|Vector|table|Array|Range Green, from 0 to 255.
---@param B number|Vector|table|Array|Range Blue, from 0 to 255.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return number|Vector # X
---@return number|Vector # Y
---@return number|Vector # Z
---@overload fun(named: { R?: number|Vector|table|Array|Range, G?: number|Vector|table|Array|Range, B?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): number|Vector, number|Vector, number|Vector
function Image.rgb2xyz(R, G, B, illuminant, adaptation) end

--- A generated picture of six raisins, to try things on.
---@return Image # The same 8-bit colour picture each time.
function Image.sample() end

--- An image that the viewer shows.
---@param name? string The title of its tab. The default is the one last used. Optional.
---@return Image # Nil if no name is given and nothing is shown.
---@overload fun(named: { name?: string }): Image
function Image.shown(name) end

--- X, Y and Z of an illuminant's white, for the 2° observer.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@return number # X
---@return number # Y
---@return number # Z
---@overload fun(named: { illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" }): number, number, number
function Image.whitepoint(illuminant) end

--- CIE XYZ as Lab, relative to the illuminant's white.
---@param X number|Vector|table|Array|Range X, on the scale of Y.
---@param Y number|Vector|table|Array|Range The luminance, which is 1 for white.
---@param Z number|Vector|table|Array|Range Z, on the scale of Y.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@return number|Vector # L, from 0 (black) to 100 (white).
---@return number|Vector # a, from green (negative) to red.
---@return number|Vector # b, from blue (negative) to yellow.
---@overload fun(named: { X?: number|Vector|table|Array|Range, Y?: number|Vector|table|Array|Range, Z?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" }): number|Vector, number|Vector, number|Vector
function Image.xyz2lab(X, Y, Z, illuminant) end

--- CIE XYZ as sRGB.
---@param X number|Vector|table|Array|Range X, on the scale of Y.
---@param Y number|Vector|table|Array|Range The luminance, which is 1 for white.
---@param Z number|Vector|table|Array|Range Z, on the scale of Y.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return number|Vector # R
---@return number|Vector # G
---@return number|Vector # B
---@overload fun(named: { X?: number|Vector|table|Array|Range, Y?: number|Vector|table|Array|Range, Z?: number|Vector|table|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): number|Vector, number|Vector, number|Vector
function Image.xyz2rgb(X, Y, Z, illuminant, adaptation) end

--- The image smoothed.
---@param radius? number The Gaussian's standard deviation, or how far a box or median reaches, in pixels. Must be above 0 and at most 100. Default 1.
---@param method? "gaussian"|"box"|"median" A weighted mean, a plain mean, or the median, which keeps edges sharp. One of "gaussian", "box", "median". Default "gaussian".
---@return Image # A new image; the original is unchanged.
---@overload fun(self: Image, named: { radius?: number, method?: "gaussian"|"box"|"median" }): Image
function Image:blur(radius, method) end

--- The sRGB and Lab values of each pixel in a region.
---
--- A rectangle covers exactly width × height pixels, and an ellipse is drawn inside the same box. A pixel belongs to a
--- shape if its centre does. With no arguments the region is the whole image.
---@param shape? "rectangle"|"ellipse"|"polygon"|"freehand" The outline; "polygon" by default if there are points, or else "rectangle". One of "rectangle", "ellipse", "polygon", "freehand". Optional.
---@param x? integer The first column. The default is 1. Must be at least 1. Optional.
---@param y? integer The first row. The default is 1. Must be at least 1. Optional.
---@param width? integer The default reaches the right edge. Must be at least 1. Optional.
---@param height? integer The default reaches the bottom. Must be at least 1. Optional.
---@param points? Matrix|table|Vector|Array|Range The corners {{x, y}, ...} of a polygon or freehand shape. Optional.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return table # shape, illuminant, area, and the Vectors R, G, B, L, a and b, row by row.
---@overload fun(self: Image, named: { shape?: "rectangle"|"ellipse"|"polygon"|"freehand", x?: integer, y?: integer, width?: integer, height?: integer, points?: Matrix|table|Vector|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): table
function Image:colors(shape, x, y, width, height, points, illuminant, adaptation) end

--- A rectangle of the image.
---@param x integer The first column, counted from 1 at the left. Must be at least 1.
---@param y integer The first row, counted from 1 at the top. Must be at least 1.
---@param width integer In pixels. The rectangle must lie inside the image. Must be at least 1.
---@param height integer In pixels. Must be at least 1.
---@return Image # A new image; the original is unchanged.
---@overload fun(self: Image, named: { x?: integer, y?: integer, width?: integer, height?: integer }): Image
function Image:crop(x, y, width, height) end

--- The edges that Canny's method finds, white on black.
---@param low? number A gradient above this continues an edge. Must be at least 0 and at most 10000. Default 50.
---@param high? number A gradient above this starts one. Must be at least 0 and at most 10000. Default 150.
---@return Image # A mask of the same size, whose pixels are 0 or 255.
---@overload fun(self: Image, named: { low?: number, high?: number }): Image
function Image:edges(low, high) end

--- Another name for grey.
---@return Image # A new image of one channel.
function Image:gray() end

--- The image in grey, as 0.299 R + 0.587 G + 0.114 B.
---@return Image # A new image of one channel.
function Image:grey() end

--- A table of name, width, height, channels, depth, page and pages.
---@return table # `depth` is the bits a channel, and `page` and `pages` place it in its file.
function Image:info() end

--- Shrinks, grows or cleans the light parts of an image.
---@param operation "erode"|"dilate"|"open"|"close"|"gradient"|"tophat"|"blackhat" "erode" shrinks and "dilate" grows; "open" removes specks and "close" fills holes; "gradient" outlines; "tophat" keeps small light details and "blackhat" small dark ones. One of "erode", "dilate", "open", "close", "gradient", "tophat", "blackhat".
---@param radius? integer How far the operation reaches, in pixels. Must be at least 1 and at most 50. Default 1.
---@param element? "disc"|"square"|"cross" The shape of the neighbourhood around each pixel. One of "disc", "square", "cross". Default "disc".
---@return Image # A new image; the original is unchanged.
---@overload fun(self: Image, named: { operation?: "erode"|"dilate"|"open"|"close"|"gradient"|"tophat"|"blackhat", radius?: integer, element?: "disc"|"square"|"cross" }): Image
function Image:morphology(operation, radius, element) end

--- Counts the objects in an image and measures each.
---
--- Pixels that touch at a side or a corner are one object. Area leaves out holes, and the perimeter is the outer one.
---@param threshold? number The grey that parts objects from background. The default is Otsu's. Must be at least 0. Optional.
---@param objects? "auto"|"dark"|"light" With auto, the background is what fills most of the edge. One of "auto", "dark", "light". Default "auto".
---@param minarea? number In pixels, or in the scale's unit squared. Must be at least 0. Default 0.
---@param maxarea? number Larger objects are left out. In the unit of minarea. Must be at least 0. Optional.
---@param border? boolean False leaves out objects that touch the edge. Default true.
---@param mask? Image The objects are where this is not black. Optional.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param scale? number The length of one pixel. Must be finite and above 0. Optional.
---@param unit? string The unit of the scale, for the sheet. Default "mm".
---@param sheet? boolean|string Also writes a new sheet, of this name or named after the time. Default false.
---@return table # count, threshold, and the Vectors area, perimeter, x, y, circularity, R, G, B, L, a and b.
---@overload fun(self: Image, named: { threshold?: number, objects?: "auto"|"dark"|"light", minarea?: number, maxarea?: number, border?: boolean, mask?: Image, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", scale?: number, unit?: string, sheet?: boolean|string }): table
function Image:particles(threshold, objects, minarea, maxarea, border, mask, illuminant, scale, unit, sheet) end

--- R, G and B of a pixel, counted from 1 at the top left. They reach 65535 in a 16-bit image.
---@param x integer The column, from the left. Must be at least 1.
---@param y integer The row, from the top. Must be at least 1.
---@return integer # R
---@return integer # G
---@return integer # B
---@overload fun(self: Image, named: { x?: integer, y?: integer }): integer, integer, integer
function Image:pixel(x, y) end

--- The image at another size. With only one side given, the other stays in proportion.
---@param width? integer The new width, in pixels. Must be at least 1. Optional.
---@param height? integer The new height, in pixels. Must be at least 1. Optional.
---@param method? "nearest"|"linear"|"cubic"|"area" The default is area to shrink and linear to enlarge. One of "nearest", "linear", "cubic", "area". Optional.
---@return Image # A new image; the original is unchanged.
---@overload fun(self: Image, named: { width?: integer, height?: integer, method?: "nearest"|"linear"|"cubic"|"area" }): Image
function Image:resize(width, height, method) end

--- The image turned anticlockwise, with black in the new corners. Quarter turns are exact.
---@param angle number In degrees. Must be finite.
---@return Image # A new image, large enough to hold all of the turned one.
---@overload fun(self: Image, named: { angle?: number }): Image
function Image:rotate(angle) end

--- Writes a file in the format that its name ends with.
---
--- PNG and TIFF keep everything. JPEG and BMP have 8 bits and no alpha.
---@param path string Ends in .png, .jpg, .bmp or .tif.
---@param quality? integer For JPEG. Must be at least 1 and at most 100. Default 92.
---@overload fun(self: Image, named: { path?: string, quality?: integer })
function Image:save(path, quality) end

--- Shows the image in the viewer. Outside a browser it does nothing.
---@param title? string Showing under a title again replaces that tab's image. Optional.
---@overload fun(self: Image, named: { title?: string })
function Image:show(title) end

--- The width and height in pixels.
---@return integer # Width.
---@return integer # Height.
function Image:size() end

--- The minimum, mean, maximum and standard deviation of sRGB and Lab in a region.
---
--- The region is given as for colors.
---@param shape? "rectangle"|"ellipse"|"polygon"|"freehand" The outline; "polygon" by default if there are points, or else "rectangle". One of "rectangle", "ellipse", "polygon", "freehand". Optional.
---@param x? integer The first column. The default is 1. Must be at least 1. Optional.
---@param y? integer The first row. The default is 1. Must be at least 1. Optional.
---@param width? integer The default reaches the right edge. Must be at least 1. Optional.
---@param height? integer The default reaches the bottom. Must be at least 1. Optional.
---@param points? Matrix|table|Vector|Array|Range The corners {{x, y}, ...} of a polygon or freehand shape. Optional.
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@param scale? number The length of one pixel. Must be finite and above 0. Optional.
---@param unit? string The unit of the scale, for the sheet. Default "mm".
---@param sheet? boolean|string Also writes a new sheet, of this name or named after the time. Default false.
---@return table # shape, illuminant, area, scaledarea, and R, G, B, L, a and b, each with min, mean, max and stdev.
---@overload fun(self: Image, named: { shape?: "rectangle"|"ellipse"|"polygon"|"freehand", x?: integer, y?: integer, width?: integer, height?: integer, points?: Matrix|table|Vector|Array|Range, illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none", scale?: number, unit?: string, sheet?: boolean|string }): table
function Image:stats(shape, x, y, width, height, points, illuminant, adaptation, scale, unit, sheet) end

--- A mask that is white where the image's grey is above a level, and black elsewhere.
---@param level? number Without one, Otsu's method chooses. Must be at least 0. Optional.
---@param invert? boolean True makes the dark parts white instead. Default false.
---@return Image # The mask, whose pixels are 0 or 255.
---@return number # The level.
---@overload fun(self: Image, named: { level?: number, invert?: boolean }): Image, number
function Image:threshold(level, invert) end

--- One channel as a Matrix, with a row for each row of pixels.
---@param channel? "R"|"G"|"B"|"L"|"a"|"b"|"alpha" R, G and B are the same in a grey image. One of "R", "G", "B", "L", "a", "b", "alpha". Default "R".
---@param illuminant? "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11" The light whose white is the reference. D65 is the daylight of sRGB. One of "A", "B", "C", "D50", "D55", "D65", "D75", "E", "F2", "F7", "F11". Default "D65".
---@param adaptation? "bradford"|"none" How sRGB's white becomes the illuminant's. One of "bradford", "none". Default "bradford".
---@return Matrix # Height × width values: R, G, B and alpha as stored, or L, a and b computed.
---@overload fun(self: Image, named: { channel?: "R"|"G"|"B"|"L"|"a"|"b"|"alpha", illuminant?: "A"|"B"|"C"|"D50"|"D55"|"D65"|"D75"|"E"|"F2"|"F7"|"F11", adaptation?: "bradford"|"none" }): Matrix
function Image:tomatrix(channel, illuminant, adaptation) end

--- The type of a body that keeps the velocity that it is given, and pushes others aside.
---@type integer
KINEMATIC = nil

--- A table of numbers in rows and columns.
---
--- `m(i, j)` reads an element, and `m[i][j]` reads or writes one. `m[i]` is a link: a Vector that shares row i.
--- `m[i] = v` replaces that row, and `m[i] = nil` deletes it.
---
--- `m({}, j)` copies a column, `m(i, {})` a row, and `m(rows, cols)` a block, where each is a selector as for a
--- Vector. One selector, `m[{from=3, to=5}]`, counts the elements row by row, as do `#m` and `pairs`.
---
--- `+` and `-` work element by element. `*` is the matrix product and `m^n` the matrix power; `std.multiply`,
--- `std.divide` and `std.pow` work element by element.
---
--- A function that takes a Matrix also takes a list of rows or a Range.
---@class Matrix
---@field [any] any
---@operator add(any): Matrix
---@operator sub(any): Matrix
---@operator mul(any): Matrix
---@operator div(any): Matrix
---@operator pow(any): Matrix
---@overload fun(...: any): any
Matrix = {}

--- Makes a Matrix of one repeated value.
---@param rows integer The number of rows. Must be at least 0.
---@param cols integer The number of columns. Must be at least 0.
---@param value? number What every element is. Default 0.
---@return Matrix # The new Matrix.
---@overload fun(named: { rows?: integer, cols?: integer, value?: number }): Matrix
function Matrix.new(rows, cols, value) end

--- Adds a last row or column.
---@param elem Vector|table|Array|Range The new row or column, as long as the others.
---@param align? "row"|"col" Whether elem becomes a row or a column. One of "row", "col". Default "row".
---@overload fun(self: Matrix, named: { elem?: Vector|table|Array|Range, align?: "row"|"col" })
function Matrix:append(elem, align) end

--- An independent copy.
---@return Matrix # The same elements; changing them leaves the original alone.
function Matrix:clone() end

--- Deletes a column. Two must remain.
---@param pos integer The column, counted from 1.
---@overload fun(self: Matrix, named: { pos?: integer })
function Matrix:delc(pos) end

--- Deletes a row. Two must remain.
---@param pos integer The row, counted from 1.
---@overload fun(self: Matrix, named: { pos?: integer })
function Matrix:delr(pos) end

--- Marks with 1 the elements that are within a tolerance of a number, or of another Matrix's.
---@param arg number|Matrix|table|Vector|Array|Range A number, or a Matrix of the same size.
---@param tol? number How far apart equal numbers may be. Must be at least 0. Default 0.00001.
---@return Matrix # Of the same size, with 1 for each match and 0 elsewhere.
---@overload fun(self: Matrix, named: { arg?: number|Matrix|table|Vector|Array|Range, tol?: number }): Matrix
function Matrix:equal(arg, tol) end

--- Marks with 1 the elements above a number, or above another Matrix's.
---@param arg number|Matrix|table|Vector|Array|Range A number, or a Matrix of the same size.
---@return Matrix # Of the same size, with 1 for each match and 0 elsewhere.
---@overload fun(self: Matrix, named: { arg?: number|Matrix|table|Vector|Array|Range }): Matrix
function Matrix:greater(arg) end

--- Marks with 1 the elements that are greater, or equal within a tolerance.
---@param arg number|Matrix|table|Vector|Array|Range A number, or a Matrix of the same size.
---@param tol? number How far apart equal numbers may be. Must be at least 0. Default 0.00001.
---@return Matrix # Of the same size, with 1 for each match and 0 elsewhere.
---@overload fun(self: Matrix, named: { arg?: number|Matrix|table|Vector|Array|Range, tol?: number }): Matrix
function Matrix:greater_equal(arg, tol) end

--- Inserts a row or column before a position.
---@param elem Vector|table|Array|Range The new row or column, as long as the others.
---@param pos integer The position that it takes, from 1 to one past the last.
---@param align? "row"|"col" Whether elem becomes a row or a column. One of "row", "col". Default "row".
---@overload fun(self: Matrix, named: { elem?: Vector|table|Array|Range, pos?: integer, align?: "row"|"col" })
function Matrix:insert(elem, pos, align) end

--- Marks with 1 the elements below a number, or below another Matrix's.
---@param arg number|Matrix|table|Vector|Array|Range A number, or a Matrix of the same size.
---@return Matrix # Of the same size, with 1 for each match and 0 elsewhere.
---@overload fun(self: Matrix, named: { arg?: number|Matrix|table|Vector|Array|Range }): Matrix
function Matrix:less(arg) end

--- Marks with 1 the elements that are less, or equal within a tolerance.
---@param arg number|Matrix|table|Vector|Array|Range A number, or a Matrix of the same size.
---@param tol? number How far apart equal numbers may be. Must be at least 0. Default 0.00001.
---@return Matrix # Of the same size, with 1 for each match and 0 elsewhere.
---@overload fun(self: Matrix, named: { arg?: number|Matrix|table|Vector|Array|Range, tol?: number }): Matrix
function Matrix:less_equal(arg, tol) end

--- The number of columns.
---@return integer # The length of each row.
function Matrix:ncols() end

--- The number of rows.
---@return integer # The length of each column.
function Matrix:nrows() end

--- Sorts the rows by one column, in place. Ties keep their order, and NaN comes last.
---@param pos integer The column.
---@param order? "A"|"D" Ascending or descending. One of "A", "D". Default "A".
---@overload fun(self: Matrix, named: { pos?: integer, order?: "A"|"D" })
function Matrix:sort(pos, order) end

--- The elements as a Lua list of rows.
---@return table # A copy, in which `t[i][j]` is row i, column j.
function Matrix:totable() end

--- A view of a rectangle of cells, whose (1, 1) is its top-left cell.
---
--- `r(i, j)` reads a cell, and `pairs` visits those that are not empty, row by row. `std.tovector` takes the numbers
--- and skips the rest. `std.tomatrix`, and any function that wants a Vector or a Matrix, take an empty cell as NaN and
--- refuse text. In `std.toarray` an empty cell is "".
---@class Range
---@field [any] any
---@overload fun(...: any): any
Range = {}

--- The cells at an address such as "Sheet 1!A1:B5".
---
--- Without a sheet's name, the address is on the current sheet. Whole columns ("A:B") end at their last value.
---@param workbook Workbook The workbook that holds the cells.
---@param address string A cell, a rectangle or whole columns, perhaps after a sheet's name and "!".
---@return Range # A view of the cells, which follows later changes to their values.
---@overload fun(named: { workbook?: Workbook, address?: string }): Range
function Range.new(workbook, address) end

--- Empties the cells, and leaves their formats.
function Range:clear() end

--- One column, with "" for an empty cell.
---@param i integer The column, counted from 1 within the range.
---@return Array # A copy of its values, from top to bottom.
---@overload fun(self: Range, named: { i?: integer }): Array
function Range:col(i) end

--- The top-left and bottom-right cells on the sheet, each as a table with `r` and `c`.
---@return table # The first row `r` and column `c`, counted from 1.
---@return table # The last row and column.
function Range:coords() end

--- The value of a cell, or nil if it is empty.
---@param i integer The row, counted from 1 within the range.
---@param j integer The column, counted from 1 within the range.
---@return number|string|nil # The stored value, whatever its number format shows.
---@overload fun(self: Range, named: { i?: integer, j?: integer }): number|string|nil
function Range:get(i, j) end

--- The formats of one cell, as `setformat` takes them.
---@param i? integer The row, counted from 1 within the range. Default 1.
---@param j? integer The column, counted from 1 within the range. Default 1.
---@return table # The formats that are set, by name.
---@overload fun(self: Range, named: { i?: integer, j?: integer }): table
function Range:getformat(i, j) end

--- The number of columns.
---@return integer # Empty columns count too.
function Range:ncols() end

--- The number of rows.
---@return integer # Empty rows count too.
function Range:nrows() end

--- The sheet that the range is on.
---@return Worksheet # The sheet, whether or not it is current.
function Range:parent() end

--- One row, with "" for an empty cell.
---@param i integer The row, counted from 1 within the range.
---@return Array # A copy of its values, from left to right.
---@overload fun(self: Range, named: { i?: integer }): Array
function Range:row(i) end

--- Selects the range and makes its sheet current.
function Range:select() end

--- Writes a cell, as an assignment to `ws[row][col]` does.
---@param i integer The row, counted from 1 within the range.
---@param j integer The column, counted from 1 within the range.
---@param val number|string|table|nil A value, nil to empty the cell, or a table with `value` and formats.
---@overload fun(self: Range, named: { i?: integer, j?: integer, val?: number|string|table|nil })
function Range:set(i, j, val) end

--- Formats every cell. Formats that are not named stay as they are.
---
--- `fgcolor` and `bgcolor` are "R G B", "#rrggbb" or "none". `weight` is "bold" or "normal", `style` "italic" or
--- "normal", and `underline` "single" or "none". `align` is "left", "center", "right" or "auto", and `valign` "top",
--- "center", "bottom" or "auto". `border` is "top", "bottom", "both", "all" or "none". `font` is a family, `size` is
--- in points, and `format` is a number format such as "0.00", "0%" or "yyyy-mm-dd".
---@param formats table Any of `fgcolor`, `bgcolor`, `weight`, `style`, `underline`, `align`, `valign`, `border`, `font`, `size` and `format`.
---@overload fun(self: Range, named: { formats?: table })
function Range:setformat(formats) end

--- Sorts whole rows by one column.
---
--- The sort is stable. Numbers are smaller than text, and empty cells go last in either order.
---@param pos integer The column of the range to sort by.
---@param order? "A"|"D" Ascending or descending. One of "A", "D". Default "A".
---@param casesensitive? boolean False orders capital and small letters alike. Default true.
---@overload fun(self: Range, named: { pos?: integer, order?: "A"|"D", casesensitive?: boolean })
function Range:sort(pos, order, casesensitive) end

--- A part of the range, from one of its cells to its end or of a given size.
---@param row integer The first row, counted from 1 within the range.
---@param col? integer The first column. Default 1.
---@param nrows? integer The number of rows; all the rest by default. Must be at least 1. Optional.
---@param ncols? integer The number of columns; all the rest by default. Must be at least 1. Optional.
---@return Range # A view of those cells, not a copy.
---@overload fun(self: Range, named: { row?: integer, col?: integer, nrows?: integer, ncols?: integer }): Range
function Range:subrange(row, col, nrows, ncols) end

--- The address, such as "Sheet 1!B1:B5".
---@return string # Text that `Range.new` takes.
function Range:tostring() end

--- The type of a body that never moves, such as a floor.
---@type integer
STATIC = nil

--- A pure fluid, whose properties come from its reference equation of state.
---@class ThermoFluid
---@field [any] any
---@overload fun(...: any): any
ThermoFluid = {}

--- The names of the fluids.
---@return string[] # One for each fluid, as `ThermoFluid.new` takes it.
function ThermoFluid.names() end

--- A fluid by its ASHRAE, IUPAC or common name, in any case.
---
--- The zero of h and s is IIR's, except for water and nitrogen, which keep that of their equations.
--- IIR gives saturated liquid at 0 °C h = 200 kJ/kg and s = 1 kJ/(kg K). ASHRAE makes both zero for saturated
--- liquid at -40 °C, and NBP at 101.325 kPa.
---@param name string Such as "water", "R134a" or "CO2". `ThermoFluid.names` lists the fluids.
---@param reference? "IIR"|"ASHRAE"|"NBP"|"equation" The zero of enthalpy and entropy. One of "IIR", "ASHRAE", "NBP", "equation". Optional.
---@return ThermoFluid # The fluid, whose `get` gives its properties.
---@overload fun(named: { name?: string, reference?: "IIR"|"ASHRAE"|"NBP"|"equation" }): ThermoFluid
function ThermoFluid.new(name, reference) end

--- Draws the fluid's pressure-enthalpy or temperature-entropy diagram, with states marked. Needs the plotter.
---@param kind? "Ph"|"Ts" "Ph" is pressure against enthalpy, and "Ts" temperature against entropy. One of "Ph", "Ts". Default "Ph".
---@param states? table A list of results of `get`, or of its arguments. Each may have a `label`. Optional.
---@param join? "none"|"path"|"cycle" Whether a line runs through the states, and back to the first. One of "none", "path", "cycle". Default "none".
---@param title? string The text above the chart. Optional.
---@return integer # The chart's id.
---@overload fun(self: ThermoFluid, named: { kind?: "Ph"|"Ts", states?: table, join?: "none"|"path"|"cycle", title?: string }): integer
function ThermoFluid:diagram(kind, states, join, title) end

--- The properties at a state fixed by P or T alone, P with T, or one of them with v, u, h, s or x.
---
--- Two properties give `P`, `T`, `v`, `rho` (kg/m³), `u`, `h`, `s` and `phase`; `cp`, `cv` (kJ/(kg K)) and the speed
--- of sound `w` (m/s) unless the state is wet; and `x` if it is wet or saturated.
--- P or T alone gives both saturated phases, under the same keys with `f` for liquid and `g` for vapour (`hf`, `vg`),
--- and also `hfg` and `sfg`. Vectors give Vectors, with NaN for what a state lacks and a list for `phase`.
---@param P? number|Vector|table|Array|Range Absolute pressure, kPa. Optional.
---@param T? number|Vector|table|Array|Range Temperature, °C. Optional.
---@param v? number|Vector|table|Array|Range Specific volume, m³/kg. Optional.
---@param u? number|Vector|table|Array|Range Internal energy, kJ/kg. Optional.
---@param h? number|Vector|table|Array|Range Enthalpy, kJ/kg. Optional.
---@param s? number|Vector|table|Array|Range Entropy, kJ/(kg K). Optional.
---@param x? number|Vector|table|Array|Range Quality: the vapour's share of the mass, 0 to 1. Optional.
---@return table # The properties by name, in the units of the arguments.
---@overload fun(self: ThermoFluid, named: { P?: number|Vector|table|Array|Range, T?: number|Vector|table|Array|Range, v?: number|Vector|table|Array|Range, u?: number|Vector|table|Array|Range, h?: number|Vector|table|Array|Range, s?: number|Vector|table|Array|Range, x?: number|Vector|table|Array|Range }): table
function ThermoFluid:get(P, T, v, u, h, s, x) end

--- The fluid's names, critical point and range.
---@return table # `name`, `ashrae`, `iupac`, `source` and `reference`; `M` (g/mol); `Tcritical`, `Ttriple`, `Tmin` and `Tmax` (°C); `Pcritical`, `Pmin` and `Pmax` (kPa); `rhocritical` (kg/m³).
function ThermoFluid:info() end

--- A list of numbers that is a column, a row, or a link to a row of a Matrix.
---
--- `v[i]` and `v(i)` read one element, counted from 1. An index out of range is an error, except that
--- `v[#v + 1]` is nil so that `ipairs` ends.
---
--- A selector reads or writes several: `v[{2, 5}]`, `v[{from=2, to=8, by=2}]`, a Vector of positions, or `v[{}]`
--- for all. Assigning a number fills them. Assigning a list or Vector stops when either side runs out.
---
--- `+ - * / ^ % //` work element by element, with a number or a Vector of the same size. A row times a column is
--- a number, and a column times a row is a Matrix.
---
--- A function that takes a Vector also takes a list of numbers, an Array or a Range.
---@class Vector
---@field [any] any
---@operator add(any): Vector
---@operator sub(any): Vector
---@operator mul(any): Vector
---@operator div(any): Vector
---@operator pow(any): Vector
---@overload fun(...: any): any
Vector = {}

--- Makes a column Vector of one repeated value, or from a list of numbers.
---@param size? integer|any The number of elements, or the elements. Must be at least 0. Default 0.
---@param value? number What every element is, when size is a number. Default 0.
---@return Vector # The new Vector.
---@overload fun(named: { size?: integer|any, value?: number }): Vector
function Vector.new(size, value) end

--- How many elements the Vector has room for; at least 1000.
---@return integer # A number of elements. For a link it is the length.
function Vector:capacity() end

--- An independent copy. The copy of a link is a row Vector.
---@return Vector # The same elements; changing them leaves the original alone.
function Vector:clone() end

--- Finds elements that are within a tolerance of a number, or of another Vector's.
---
--- Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
--- Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
---@param arg number|Vector|table|Array|Range A number, or a Vector of the same size.
---@param tol? number How far apart equal numbers may be. Must be at least 0. Default 0.00001.
---@return Vector|number|nil # The matching elements for a number; ones and zeros for a Vector.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range, tol?: number }): Vector|number|nil
function Vector:equal(arg, tol) end

--- Finds elements above a number, or above another Vector's.
---
--- Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
--- Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
---@param arg number|Vector|table|Array|Range A number, or a Vector of the same size.
---@return Vector|number|nil # The matching elements for a number; ones and zeros for a Vector.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range }): Vector|number|nil
function Vector:greater(arg) end

--- Finds elements that are at least a number, or another Vector's, with no tolerance.
---
--- Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
--- Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
---@param arg number|Vector|table|Array|Range A number, or a Vector of the same size.
---@return Vector|number|nil # The matching elements for a number; ones and zeros for a Vector.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range }): Vector|number|nil
function Vector:greater_equal(arg) end

--- Inserts one number or several before a position.
---@param pos integer From 1 to #v + 1.
---@param elem number|Vector|table|Array|Range The numbers to insert, in order.
---@overload fun(self: Vector, named: { pos?: integer, elem?: number|Vector|table|Array|Range })
function Vector:insert(pos, elem) end

--- Finds elements below a number, or below another Vector's.
---
--- Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
--- Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
---@param arg number|Vector|table|Array|Range A number, or a Vector of the same size.
---@return Vector|number|nil # The matching elements for a number; ones and zeros for a Vector.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range }): Vector|number|nil
function Vector:less(arg) end

--- Finds elements that are at most a number, or another Vector's, with no tolerance.
---
--- Against a number, the result is the matching elements: a Vector, a number if only one matches, or nil.
--- Against a Vector, it is a Vector of 1 for each match and 0 elsewhere.
---@param arg number|Vector|table|Array|Range A number, or a Vector of the same size.
---@return Vector|number|nil # The matching elements for a number; ones and zeros for a Vector.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range }): Vector|number|nil
function Vector:less_equal(arg) end

--- Adds one number or several at the end.
---@param arg number|Vector|table|Array|Range The numbers to add, in order.
---@overload fun(self: Vector, named: { arg?: number|Vector|table|Array|Range })
function Vector:push_back(arg) end

--- Makes room ahead of growth. It never lowers the capacity.
---@param num integer The number of elements to allow for. Must be at least 0.
---@overload fun(self: Vector, named: { num?: integer })
function Vector:reserve(num) end

--- Cuts the Vector short, or pads it with zeros.
---@param size integer The new number of elements. Must be at least 0. Also named num, newSize.
---@overload fun(self: Vector, named: { size?: integer })
function Vector:resize(size) end

--- Reverses the elements in place.
function Vector:reverse() end

--- "col", "row", or "lnk" for a link to a row of a Matrix.
---@return string # The shape. `std.trans` turns a column into a row, and back.
function Vector:shape() end

--- Puts the elements in random order, in place.
function Vector:shuffle() end

--- The number of elements, as `#v` gives.
---@return integer # 0 for an empty Vector.
function Vector:size() end

--- Copies of the elements up to a position, and of those after it.
---@param pos integer The last position of the first part, from 1 to #v - 1.
---@return Vector # Elements 1 to pos.
---@return Vector # The rest.
---@overload fun(self: Vector, named: { pos?: integer }): Vector, Vector
function Vector:slice(pos) end

--- Sorts in place, with NaN last.
---@param order? "A"|"D" Ascending or descending. One of "A", "D". Default "A".
---@overload fun(self: Vector, named: { order?: "A"|"D" })
function Vector:sort(order) end

--- The elements as a Lua list.
---@return number[] # A copy, indexed from 1.
function Vector:totable() end

--- A part of a dialog. Its fields are attributes, whose names ignore case and whose values are text, and callbacks.
---
--- It has the methods show, showxy, hide, popup, destroy, append, insert, detach, map and unmap, which do as
--- the functions of those names in `iup`. Every widget takes size, rastersize, expand, active, visible, tip, fgcolor,
--- bgcolor and font, and the callbacks button_cb, getfocus_cb, killfocus_cb and map_cb.
---@class Widget
---@field [any] any
---@overload fun(...: any): any
Widget = {}

--- A set of worksheets that is saved as one .sswb file.
---
--- A workbook stays open until it is closed, even if no variable holds it. A closed one is bare userdata.
---@class Workbook
---@field [any] any
---@overload fun(...: any): any
Workbook = {}

--- Opens a workbook with one empty sheet.
---@param show? boolean False keeps it out of sight. Default true.
---@return Workbook # The new workbook, which has no file yet.
---@overload fun(named: { show?: boolean }): Workbook
function Workbook.new(show) end

--- Adds a sheet and makes it current. It grows as cells are written.
---@param name? string Must be unique. Empty picks a name. Default "".
---@param row? integer The rows that it starts with. Must be at least 1 and at most 1048576. Default 1000.
---@param col? integer The columns that it starts with. Must be at least 1 and at most 16384. Default 100.
---@return Worksheet # The new, empty sheet.
---@overload fun(self: Workbook, named: { name?: string, row?: integer, col?: integer }): Worksheet
function Workbook:add(name, row, col) end

--- Shows a value on a new sheet.
---
--- A Vector or an Array fills a column, and a Matrix keeps its shape. A plain table gives its keys and values in two
--- columns, one level deep. Anything else with `__tostring` gives one row for each line of its text.
---@param value any What to show. It is copied, so later changes do not appear.
---@param name? string The sheet's name, which is numbered if it is taken. Default "".
---@return Worksheet # The new sheet.
---@overload fun(self: Workbook, named: { value?: any, name?: string }): Worksheet
function Workbook:addvariable(value, name) end

--- Closes a workbook that a script opened.
---
--- In the workbench, the user is first asked about the unsaved changes of a workbook that is shown.
function Workbook:close() end

--- The number of sheets.
---@return integer # At least 1.
function Workbook:count() end

--- The current sheet.
---@return Worksheet # The sheet whose tab is in front in this workbook.
function Workbook:cur() end

--- Deletes a sheet, unless it is the last. Its ranges stop working.
---@param which string|integer|Worksheet A name, a position or the sheet. Also named arg.
---@overload fun(self: Workbook, named: { which?: string|integer|Worksheet })
function Workbook:del(which) end

--- Writes all the sheets to an xlsx file, with their formats.
---@param path string The file to create or replace.
---@param options? table delimiter and decimal ("." or ","). Optional.
---@overload fun(self: Workbook, named: { path?: string, options?: table })
function Workbook:export(path, options) end

--- A number that no other open workbook has.
---@return integer # The same for as long as the workbook is open.
function Workbook:id() end

--- Adds a sheet from a CSV, TSV or text file, or the sheets of an xlsx or .sswb file.
---
--- A text file is read as by std.readtable, but each cell has its own type, and dates become dates.
---@param path string The file. A relative path starts at the working folder.
---@param options? table delimiter, decimal ("." or ","), encoding, header (true or false), skip (lines above the table), rows (the most to read), missing (further marks), text (columns to leave as text), numeric (columns whose leading zeros are padding), dates ("dmy" or "mdy") and sheet. Optional.
---@return Worksheet # The first new sheet, which becomes current.
---@return Worksheet[] # All the new sheets.
---@overload fun(self: Workbook, named: { path?: string, options?: table }): Worksheet, Worksheet[]
function Workbook:import(path, options) end

--- Replaces the workbook's contents with those of a .sswb file.
---
--- A file that cannot be read is an error, and leaves the workbook as it was.
---@param path? string Without one, the user is asked. Optional.
---@return boolean # False if the user cancelled.
---@overload fun(self: Workbook, named: { path?: string }): boolean
function Workbook:open(path) end

--- Saves the workbook. Once it has a file, give no path.
---@param path? string Without one, and with no file, the user is asked. Optional.
---@return boolean # False if the user cancelled.
---@overload fun(self: Workbook, named: { path?: string }): boolean
function Workbook:save(path) end

--- Saves the workbook to a file, which is its file from then on.
---@param path string The file to create or replace. ".sswb" is added if it is missing.
---@return boolean # True. A failure is an error.
---@overload fun(self: Workbook, named: { path?: string }): boolean
function Workbook:saveas(path) end

--- The sheet with a name, or at a position among the tabs.
---@param which string|integer The name on its tab, or its position from 1.
---@return Worksheet # The sheet. It is an error if there is none.
---@overload fun(self: Workbook, named: { which?: string|integer }): Worksheet
function Workbook:sheet(which) end

--- Shows the workbook and makes it the active one.
function Workbook:show() end

--- The full path of its file, or a name such as "Workbook 2" if it has none.
---@return string # The path or the name.
function Workbook:title() end

--- A grid of numbers and text, of up to 1,048,576 rows and 16,384 columns.
---
--- `ws[row][col]` and `ws(row, col)` read a cell, which is nil if empty. `ws[row][col] = x` writes a number, a string,
--- nil, or a table with a `value` and any of the formats of `Range:setformat`.
---@class Worksheet
---@field [any] any
---@overload fun(...: any): any
Worksheet = {}

--- Calls a function, with the arguments given, whenever cells of the sheet have been selected.
---
--- A sheet has one connection. A new one replaces it, and nil ends it.
---@param func function|nil The function to call, or nil to disconnect.
---@param ... any Passed to it at each call.
---@overload fun(self: Worksheet, named: { func?: function|nil })
function Worksheet:connect(func, ...) end

--- Writes the sheet to a CSV, TSV or xlsx file, as its extension says.
---@param path string The file to create or replace.
---@param options? table delimiter and decimal ("." or ","). Optional.
---@overload fun(self: Worksheet, named: { path?: string, options?: table })
function Worksheet:export(path, options) end

--- The name on the sheet's tab.
---@return string # Such as "Sheet 1".
function Worksheet:name() end

--- The workbook that holds the sheet.
---@return Workbook # The workbook, whether or not it is active.
function Worksheet:parent() end

--- The cells at an address such as "A1:B5", "C3" or "A:B".
---@param address string A cell, a rectangle or whole columns of this sheet.
---@return Range # A view of the cells, which follows later changes to their values.
---@overload fun(self: Worksheet, named: { address?: string }): Range
function Worksheet:range(address) end

--- Gives the sheet a name that no other sheet of its workbook has.
---@param name string The new text of its tab.
---@overload fun(self: Worksheet, named: { name?: string })
function Worksheet:rename(name) end

--- The selected cells, or nil before anything is selected.
---
--- Of several areas, this is the last. Whole columns end at their last value.
---@return Range|nil # A view of those cells, which later selections do not move.
function Worksheet:selection() end

--- Sets a column's width.
---@param col integer The column; 1 is A. Must be at least 1 and at most 16384.
---@param pixels integer The new width. Must be at least 1 and at most 2000.
---@overload fun(self: Worksheet, named: { col?: integer, pixels?: integer })
function Worksheet:setwidth(col, pixels) end

--- Makes the sheet current, and its workbook active unless that is hidden.
function Worksheet:show() end

--- The smallest range that holds all the sheet's values, or nil if it has none.
---@return Range|nil # A view of those cells, which need not start at A1.
function Worksheet:used() end

--- Writes many cells in one call, from a given cell or from A1.
---
--- A list, an Array or a column Vector runs down, and a row Vector across. A Matrix or a list of rows keeps its shape.
--- NaN in a Vector or a Matrix leaves its cell empty. In a table, a cell may be formatted: `{value = 1, weight = "bold"}`.
---@param data Vector|Matrix|Array|table|Range The values, which replace what the cells hold.
---@return Range # What was written.
---@overload fun(self: Worksheet, row?: integer, col?: integer, data: Vector|Matrix|Array|table|Range): Range
---@overload fun(self: Worksheet, named: { data?: Vector|Matrix|Array|table|Range, row?: integer, col?: integer }): Range
function Worksheet:write(data) end

--- The help page of a function, value or type, as text.
---
--- A library's name, such as "string", lists what it holds. Any other words are searched for. The page of a function of your own is made from the `---` comments above it, or from `help.add`.
---@class help
---@overload fun(topic?: any): string
---@overload fun(named: { topic?: any }): string
help = {}

--- Adds a page for a function of your own to `help`, completion and the Help panel.
---
--- The page lasts until the engine ends, so put the call beside the function. A second call with the same name replaces it.
---@param name string The global name, such as "lab.dilute".
---@param summary string One sentence that says what it does.
---@param description? string Further paragraphs, with a blank line between them. Optional.
---@param params? table[] Each has a name, a type and perhaps a summary. Optional.
---@param returns? table[] Each has a type and perhaps a summary. Optional.
---@param example? string Lua that shows it in use. Optional.
---@overload fun(named: { name?: string, summary?: string, description?: string, params?: table[], returns?: table[], example?: string })
function help.add(name, summary, description, params, returns, example) end

--- Widgets for dialogs written in Lua, after the IUP toolkit. `require("iuplua")` returns this table.
---
--- Widgets: dialog, hbox, vbox, gridbox, zbox, frame, tabs, radio, fill, space, separator, label, button, toggle,
--- text, multiline, list, val, progressbar, menu, submenu, item, imagergb and imagergba. Any other is an error.
--- Callbacks return DEFAULT, IGNORE or CLOSE. BUTTON1 to BUTTON3 name the mouse's buttons.
---@class iup
---@field [any] any
iup = {}

--- Asks with up to three buttons, and returns the number of the one pressed: 1 without a page.
---@param title string The title of the window.
---@param message string The question.
---@param ... string The text of each button. Without any, there is one "OK".
---@return integer # 1, 2 or 3. Dismissing the window counts as the last button.
function iup.Alarm(title, message, ...) end

--- Adds a widget at the end of a container.
---@param container Widget A box, or another widget that holds widgets.
---@param widget Widget The widget to add.
---@return Widget # The container.
function iup.Append(container, widget) end

--- Does nothing, for the workbench goes on.
function iup.Close() end

--- Closes a dialog for good, or takes a widget out of its container.
---@param widget Widget A dialog, or a widget in one.
function iup.Destroy(widget) end

--- Takes a widget out of its container.
---@param widget Widget The widget, which can then be added elsewhere.
function iup.Detach(widget) end

--- Shows the changes made so far, in the middle of a callback.
function iup.Flush() end

--- Reads an attribute.
---@param widget Widget Any widget.
---@param name string The attribute, in any case.
---@return any # Usually text, and nil if it is not set.
function iup.GetAttribute(widget, name) end

--- A container's widget by position, counted from 0.
---@param widget Widget A box, or another widget that holds widgets.
---@param position integer 0 for the first.
---@return Widget|nil # Nil if there is none there.
function iup.GetChild(widget, position) end

--- How many widgets a container holds.
---@param widget Widget A box, or another widget that holds widgets.
---@return integer # Those directly inside it, without their own children.
function iup.GetChildCount(widget) end

--- The kind of a widget.
---@param widget Widget Any widget.
---@return string # Such as "text" or "vbox".
function iup.GetClassName(widget) end

--- The dialog that a widget is in.
---@param widget Widget Any widget.
---@return Widget|nil # Nil if it is in none.
function iup.GetDialog(widget) end

--- The widget of a dialog that has a given `name` attribute.
---@param widget Widget The dialog, or any widget in it.
---@param name string The `name` to look for.
---@return Widget|nil # The first that has it, or nil.
function iup.GetDialogChild(widget, name) end

--- The container that holds a widget.
---@param widget Widget Any widget.
---@return Widget|nil # Nil if it is in none.
function iup.GetParent(widget) end

--- Lets the user edit a text. Nil if they cancel; without a page, the text as it is.
---@param title string The title of the window.
---@param text? string What the box holds at first. Optional.
---@return string|nil # The edited text.
function iup.GetText(title, text) end

--- Closes a dialog, which keeps its state, or hides a widget.
---@param widget Widget A dialog, or a widget in one.
function iup.Hide(widget) end

--- Adds a widget before another, or first if that is nil.
---@param container Widget A box, or another widget that holds widgets.
---@param before Widget|nil A widget that is in the container, or nil.
---@param widget Widget The widget to add.
---@return Widget # The container.
function iup.Insert(container, before, widget) end

--- Returns at once: the workbench answers events.
function iup.MainLoop() end

--- Always 1, for the workbench is the main loop.
function iup.MainLoopLevel() end

--- Does nothing: widgets show as soon as they are added.
---@param widget Widget Any widget.
function iup.Map(widget) end

--- Shows a message and waits. Without a page it prints.
---@param title string The title of the window.
---@param message string The text to show.
function iup.Message(title, message) end

--- Opens a menu at the pointer, or a modal dialog and waits until it closes. Without a page it does not wait.
---@param widget Widget A menu or a dialog.
function iup.Popup(widget) end

--- Does nothing: dialogs lay themselves out.
---@param widget Widget Any widget.
function iup.Refresh(widget) end

--- Sets an attribute.
---@param widget Widget Any widget.
---@param name string The attribute, in any case.
---@param value any The new value. A number is stored as text.
function iup.SetAttribute(widget, name, value) end

--- Gives a widget the keyboard.
---@param widget Widget A widget in an open dialog.
function iup.SetFocus(widget) end

--- Opens a dialog and returns at once, or makes a widget visible.
---@param widget Widget A dialog, or a widget in one.
function iup.Show(widget) end

--- As `iup.Show`. The workbench chooses the position.
---@param widget Widget A dialog, or a widget in one.
---@param x? integer Ignored. Optional.
---@param y? integer Ignored. Optional.
function iup.ShowXY(widget, x, y) end

--- Does nothing, as `iup.Map`.
---@param widget Widget Any widget.
function iup.Unmap(widget) end

--- Does nothing, as `iup.Refresh`.
---@param widget Widget Any widget.
function iup.Update(widget) end

--- A button with a title or an image, and the callback action().
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.button(attributes) end

--- A window around one widget, with title, menu, margin, gap and resize, and the callbacks show_cb and close_cb.
---@param attributes? table The one widget inside it, then attributes and callbacks by name. Optional.
---@return Widget # The dialog, which stays closed until its `show` or `popup` is called.
function iup.dialog(attributes) end

--- Takes up the spare room of a row or column.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.fill(attributes) end

--- A border with a title around one widget.
---@param attributes? table The one widget inside it, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.frame(attributes) end

--- Widgets in `numdiv` columns, or rows if `orientation` is VERTICAL, with cgaplin, cgapcol and homogeneouscol.
---@param attributes? table The widgets inside it, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.gridbox(attributes) end

--- Widgets in a row, with alignment, margin and gap.
---@param attributes? table The widgets inside it, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.hbox(attributes) end

--- An image from width, height and pixels, with three numbers from 0 to 255 to a pixel.
---@param attributes? table `width` and `height`, from 1 to 1024, and `pixels`, a flat list that runs row by row. Optional.
---@return Widget # A value for the `image` of a label or a button.
function iup.imagergb(attributes) end

--- An image with four numbers to a pixel, the last its opacity.
---@param attributes? table `width` and `height`, from 1 to 1024, and `pixels`, a flat list that runs row by row. Optional.
---@return Widget # A value for the `image` of a label or a button.
function iup.imagergba(attributes) end

--- Whether the status given to button_cb is that of a double click.
---@param status string The last argument of button_cb.
---@return boolean # False for a single click.
function iup.isdouble(status) end

--- A menu's entry with title, value and autotoggle, and the callback action().
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new entry, to put in a menu.
function iup.item(attributes) end

--- Shows a title, an image or both.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.label(attributes) end

--- Items by number, with value, count, dropdown and multiple, and action(text, item, state) and dblclick_cb(item, text).
---@param attributes? table The text of each item, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.list(attributes) end

--- Items and submenus, for a dialog's `menu` or to pop up.
---@param attributes? table Its items, submenus and separators, in order. Optional.
---@return Widget # The new menu.
function iup.menu(attributes) end

--- A text box of several lines.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.multiline(attributes) end

--- A bar with min, max and value.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.progressbar(attributes) end

--- Lets only one of the toggles inside it be on, which is its `value`.
---@param attributes? table The one widget inside it, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.radio(attributes) end

--- A line between a menu's items or other widgets.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.separator(attributes) end

--- Empty room of a given `size`.
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.space(attributes) end

--- A menu's entry, with a title, that opens another menu.
---@param attributes? table The menu that it opens, and its `title`. Optional.
---@return Widget # The new entry, to put in a menu.
function iup.submenu(attributes) end

--- Pages, each named by its `tabtitle`, with value, valuepos and tabchange_cb(new, old).
---@param attributes? table The widgets inside it, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.tabs(attributes) end

--- A text box with value, readonly, multiline, password and append, and action(code, text) and valuechanged_cb().
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.text(attributes) end

--- A check box whose value is ON or OFF, with the callback action(state).
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.toggle(attributes) end

--- A slider with min, max and value, and the callback valuechanged_cb().
---@param attributes? table Attributes and callbacks by name, those of every `Widget` included. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.val(attributes) end

--- Widgets in a column, with alignment, margin and gap.
---@param attributes? table The widgets inside it, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.vbox(attributes) end

--- Widgets of which one shows: `value`, or `valuepos` counted from 0.
---@param attributes? table The widgets inside it, in order, then attributes and callbacks by name. Optional.
---@return Widget # The new widget, to put in a container or a dialog.
function iup.zbox(attributes) end

--- The hyperbolic cosine.
---@param x number Any number.
---@return number # (e^x + e^-x) / 2.
---@overload fun(named: { x?: number }): number
function math.cosh(x) end

--- Splits a number into m and e such that it equals m × 2^e.
---@param x number Any number. Zero, NaN and infinities come back with e = 0.
---@return number # m, from 0.5 up to 1 in size.
---@return integer # e.
---@overload fun(named: { x?: number }): number, integer
function math.frexp(x) end

--- m × 2^e, the reverse of `math.frexp`.
---@param m number The number to scale.
---@param e integer The power of two.
---@return number # Exact, unless it overflows or underflows.
---@overload fun(named: { m?: number, e?: integer }): number
function math.ldexp(m, e) end

--- The logarithm to base 10.
---@param x number A number above zero.
---@return number # The power of 10 that equals x.
---@overload fun(named: { x?: number }): number
function math.log10(x) end

--- x raised to the power y, as `x ^ y` gives it.
---@param x number The base.
---@param y number The exponent.
---@return number # Always a float; NaN for a negative base with a fractional exponent.
---@overload fun(named: { x?: number, y?: number }): number
function math.pow(x, y) end

--- The hyperbolic sine.
---@param x number Any number.
---@return number # (e^x - e^-x) / 2.
---@overload fun(named: { x?: number }): number
function math.sinh(x) end

--- The hyperbolic tangent.
---@param x number Any number.
---@return number # From -1 to 1.
---@overload fun(named: { x?: number }): number
function math.tanh(x) end

---@class package.preload
package.preload = {}

--- The loader through which `require("iuplua")` gives `iup`.
---@type any
package.preload.iuplua = nil

---@class physics3d
physics3d = {}

--- A rigid body in a world.
---
--- A vec3 or quat that is read from a property is a copy. To change the property, assign to it.
---@class physics3d.body
---@field position vec3
---@field rotation quat
---@field linearVelocity vec3
---@field angularVelocity vec3
---@field linearDamping number
---@field angularDamping number
---@field mass number
---@field centerOfMass vec3
---@field inertia number
---@field inertiaTensor vec3[]
---@field sleepingAllowed boolean
---@field awake boolean
---@field enabled boolean
---@field bullet boolean
---@field constraints integer
---@field world physics3d.world
---@field type integer
---@field colliders physics3d.collider[]
---@field joints physics3d.joint[]
---@field destroyed boolean
---@field [any] any
---@overload fun(...: any): any
physics3d.body = {}

--- Changes the angular momentum at once.
---@param impulse vec3 In N m s.
---@overload fun(self: physics3d.body, named: { impulse?: vec3 })
function physics3d.body:applyAngularImpulse(impulse) end

--- Applies a force throughout the next step.
---@param force vec3 In newtons.
---@param worldPoint? vec3 The default is the centre of mass. Optional.
---@overload fun(self: physics3d.body, named: { force?: vec3, worldPoint?: vec3 })
function physics3d.body:applyForce(force, worldPoint) end

--- Changes the momentum at once.
---@param impulse vec3 In N s.
---@param worldPoint? vec3 The default is the centre of mass. Optional.
---@overload fun(self: physics3d.body, named: { impulse?: vec3, worldPoint?: vec3 })
function physics3d.body:applyLinearImpulse(impulse, worldPoint) end

--- Applies a torque throughout the next step.
---@param torque vec3 In N m.
---@overload fun(self: physics3d.body, named: { torque?: vec3 })
function physics3d.body:applyTorque(torque) end

--- Lets the body turn freely about a point.
---@param other physics3d.body Without one, the joint holds on to the world.
---@param anchorA vec3 Where the joint is, in this body's axes.
---@param anchorB vec3 Where the joint is, in the other's axes.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, other: physics3d.body, anchor: vec3): physics3d.joint
---@overload fun(self: physics3d.body, anchor: vec3): physics3d.joint
---@overload fun(self: physics3d.body, named: { other?: physics3d.body, anchor?: vec3, anchorA?: vec3, anchorB?: vec3 }): physics3d.joint
function physics3d.body:ballSocket(other, anchorA, anchorB) end

--- Gives the body a box.
---@param halfWidth number Half its size along x, in metres. Must be at least 0.000001 and at most 1000000.
---@param halfHeight number Half its size along y. Must be at least 0.000001 and at most 1000000.
---@param halfDepth number Half its size along z. Must be at least 0.000001 and at most 1000000.
---@param offsetX? number The x of its centre in the body, in metres. Default 0.
---@param offsetY? number The y of its centre. Default 0.
---@param offsetZ? number The z of its centre. Default 0.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { halfWidth?: number, halfHeight?: number, halfDepth?: number, offsetX?: number, offsetY?: number, offsetZ?: number }): physics3d.collider
function physics3d.body:box(halfWidth, halfHeight, halfDepth, offsetX, offsetY, offsetZ) end

--- Gives the body a cylinder along y with round ends.
---
--- The height is that of the straight part, so the whole is longer by twice the radius.
---@param radius number In metres. Must be at least 0.000001 and at most 1000000.
---@param height number Its length along y, in metres, without any round ends. Must be at least 0.000001 and at most 1000000.
---@param offsetX? number The x of its centre in the body, in metres. Default 0.
---@param offsetY? number The y of its centre. Default 0.
---@param offsetZ? number The z of its centre. Default 0.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { radius?: number, height?: number, offsetX?: number, offsetY?: number, offsetZ?: number }): physics3d.collider
function physics3d.body:capsule(radius, height, offsetX, offsetY, offsetZ) end

--- Gives the body a cone that points up y, and is placed by the middle of its height.
---@param radius number In metres. Must be at least 0.000001 and at most 1000000.
---@param height number Its length along y, in metres, without any round ends. Must be at least 0.000001 and at most 1000000.
---@param offsetX? number The x of its centre in the body, in metres. Default 0.
---@param offsetY? number The y of its centre. Default 0.
---@param offsetZ? number The z of its centre. Default 0.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { radius?: number, height?: number, offsetX?: number, offsetY?: number, offsetZ?: number }): physics3d.collider
function physics3d.body:cone(radius, height, offsetX, offsetY, offsetZ) end

--- Lets the body swing within a cone around an axis, and twist about it, as a shoulder does.
---
--- swingLimit sets the cone, and setLimits the twist.
---@param other physics3d.body Without one, the joint holds on to the world.
---@param anchorA vec3 Where the joint is, in this body's axes.
---@param axisA vec3 In this body's axes.
---@param anchorB vec3 Where the joint is, in the other's axes.
---@param axisB vec3 In the other's axes.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, other: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, named: { other?: physics3d.body, anchor?: vec3, axis?: vec3, anchorA?: vec3, axisA?: vec3, anchorB?: vec3, axisB?: vec3 }): physics3d.joint
function physics3d.body:coneTwist(other, anchorA, axisA, anchorB, axisB) end

--- Gives the body a cylinder along y.
---@param radius number In metres. Must be at least 0.000001 and at most 1000000.
---@param height number Its length along y, in metres, without any round ends. Must be at least 0.000001 and at most 1000000.
---@param offsetX? number The x of its centre in the body, in metres. Default 0.
---@param offsetY? number The y of its centre. Default 0.
---@param offsetZ? number The z of its centre. Default 0.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { radius?: number, height?: number, offsetX?: number, offsetY?: number, offsetZ?: number }): physics3d.collider
function physics3d.body:cylinder(radius, height, offsetX, offsetY, offsetZ) end

--- Removes the body with its colliders and joints. Any further use of them is an error.
function physics3d.body:destroy() end

--- A joint whose six axes are all locked until setLimits frees some.
---
--- With the axis vec3(1, 0, 0), its y and z are the world's too.
---@param other physics3d.body Without one, the joint holds on to the world.
---@param anchorA vec3 Where the joint is, in this body's axes.
---@param axisA vec3 In this body's axes.
---@param anchorB vec3 Where the joint is, in the other's axes.
---@param axisB vec3 In the other's axes.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, other: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, named: { other?: physics3d.body, anchor?: vec3, axis?: vec3, anchorA?: vec3, axisA?: vec3, anchorB?: vec3, axisB?: vec3 }): physics3d.joint
function physics3d.body:generic(other, anchorA, axisA, anchorB, axisB) end

--- Lets the body only turn about an axis.
---@param other physics3d.body Without one, the joint holds on to the world.
---@param anchorA vec3 Where the joint is, in this body's axes.
---@param axisA vec3 In this body's axes.
---@param anchorB vec3 Where the joint is, in the other's axes.
---@param axisB vec3 In the other's axes.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, other: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, named: { other?: physics3d.body, anchor?: vec3, axis?: vec3, anchorA?: vec3, axisA?: vec3, anchorB?: vec3, axisB?: vec3 }): physics3d.joint
function physics3d.body:hinge(other, anchorA, axisA, anchorB, axisB) end

--- Where a point of the world is in the body's axes.
---@param worldPoint vec3 In metres, in the world's axes.
---@return vec3 # The same point, from the body's origin.
---@overload fun(self: physics3d.body, named: { worldPoint?: vec3 }): vec3
function physics3d.body:localPoint(worldPoint) end

--- Turns a direction from the world's axes into the body's.
---@param worldVector vec3 A direction in the world's axes.
---@return vec3 # Of the same length. The body's position plays no part.
---@overload fun(self: physics3d.body, named: { worldVector?: vec3 }): vec3
function physics3d.body:localVector(worldVector) end

--- Gives the body a surface of triangles, or the convex solid around some points.
---
--- The table holds `vertices`, a list of vec3. `indices` lists three vertex numbers for each triangle, flat or in threes
--- and counted from 1; without it each three vertices make a triangle. `uvs` may give a vec2 for each vertex.
---@param mesh table `vertices`, in metres in the body's axes, and perhaps `indices` and `uvs`.
---@param convex? boolean Uses the solid, which suits a moving body better. Default false.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { mesh?: table, convex?: boolean }): physics3d.collider
function physics3d.body:mesh(mesh, convex) end

--- Lets the body only slide along an axis.
---@param other physics3d.body Without one, the joint holds on to the world.
---@param anchorA vec3 Where the joint is, in this body's axes.
---@param axisA vec3 In this body's axes.
---@param anchorB vec3 Where the joint is, in the other's axes.
---@param axisB vec3 In the other's axes.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, other: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, anchor: vec3, axis: vec3): physics3d.joint
---@overload fun(self: physics3d.body, named: { other?: physics3d.body, anchor?: vec3, axis?: vec3, anchorA?: vec3, axisA?: vec3, anchorB?: vec3, axisB?: vec3 }): physics3d.joint
function physics3d.body:slider(other, anchorA, axisA, anchorB, axisB) end

--- Gives the body a sphere.
---@param radius number In metres. Must be at least 0.000001 and at most 1000000.
---@param offsetX? number The x of its centre in the body, in metres. Default 0.
---@param offsetY? number The y of its centre. Default 0.
---@param offsetZ? number The z of its centre. Default 0.
---@return physics3d.collider # The new collider, on which to set density, friction and restitution.
---@overload fun(self: physics3d.body, named: { radius?: number, offsetX?: number, offsetY?: number, offsetZ?: number }): physics3d.collider
function physics3d.body:sphere(radius, offsetX, offsetY, offsetZ) end

--- The velocity, in the world's axes, of a point given in the body's.
---@param localPoint vec3 In metres from the body's origin, along its own axes.
---@return vec3 # In m/s, with the share that the spin adds.
---@overload fun(self: physics3d.body, named: { localPoint?: vec3 }): vec3
function physics3d.body:velocityAtLocalPoint(localPoint) end

--- The velocity of the part of the body that is at a point of the world.
---@param worldPoint vec3 In metres, in the world's axes.
---@return vec3 # In m/s, with the share that the spin adds.
---@overload fun(self: physics3d.body, named: { worldPoint?: vec3 }): vec3
function physics3d.body:velocityAtWorldPoint(worldPoint) end

--- Fixes the body to another, or to the world, as they now stand.
---@param other? physics3d.body Without one, the joint holds on to the world. Optional.
---@return physics3d.joint # The new joint, which holds until it is destroyed.
---@overload fun(self: physics3d.body, named: { other?: physics3d.body }): physics3d.joint
function physics3d.body:weld(other) end

--- Where a point of the body is in the world.
---@param localPoint vec3 In metres from the body's origin, along its own axes.
---@return vec3 # The same point, in the world's axes.
---@overload fun(self: physics3d.body, named: { localPoint?: vec3 }): vec3
function physics3d.body:worldPoint(localPoint) end

--- Turns a direction from the body's axes into the world's.
---@param localVector vec3 A direction in the body's axes.
---@return vec3 # Of the same length. The body's position plays no part.
---@overload fun(self: physics3d.body, named: { localVector?: vec3 }): vec3
function physics3d.body:worldVector(localVector) end

--- A shape that belongs to a body, and what it is made of. A body may have many.
---@class physics3d.collider
---@field friction number
---@field restitution number
---@field density number
---@field volume number
---@field category integer
---@field mask integer
---@field offset vec3
---@field rotation quat
---@field shape string
---@field body physics3d.body
---@field destroyed boolean
---@field [any] any
---@overload fun(...: any): any
physics3d.collider = {}

--- Removes the collider from its body.
function physics3d.collider:destroy() end

--- The flag for constraints that holds a body still.
---@type integer
physics3d.freezeAll = nil

--- The flag for constraints that stops a body from moving, and lets it turn.
---@type integer
physics3d.freezePosition = nil

--- The flag for constraints that stops a body from moving along x.
---@type integer
physics3d.freezePositionX = nil

--- The flag for constraints that stops a body from moving along y.
---@type integer
physics3d.freezePositionY = nil

--- The flag for constraints that stops a body from moving along z.
---@type integer
physics3d.freezePositionZ = nil

--- The flag for constraints that stops a body from turning, and lets it move.
---@type integer
physics3d.freezeRotation = nil

--- The flag for constraints that stops a body from turning about x.
---@type integer
physics3d.freezeRotationX = nil

--- The flag for constraints that stops a body from turning about y.
---@type integer
physics3d.freezeRotationY = nil

--- The flag for constraints that stops a body from turning about z.
---@type integer
physics3d.freezeRotationZ = nil

--- Holds a body to another, or to the world.
---
--- A joint's axes are "x", "y" and "z" for sliding and "rx", "ry" and "rz" for turning. Its x is the axis that it was made
--- with. Angles count from how the bodies stood then.
---@class physics3d.joint
---@field kind string
---@field body physics3d.body
---@field other physics3d.body|nil
---@field anchor vec3
---@field angle number
---@field translation number
---@field swingLimit number
---@field collideConnected boolean
---@field destroyed boolean
---@field [any] any
---@overload fun(...: any): any
physics3d.joint = {}

--- Removes the joint.
function physics3d.joint:destroy() end

--- Limits the joint's travel on one axis.
---
--- A limit that is left out is lifted, and two zeros lock the axis.
---@param lower? number In metres, or in radians from -pi to pi. Optional.
---@param upper? number The other end of the travel, in the unit of lower. Optional.
---@param axis? "x"|"y"|"z"|"rx"|"ry"|"rz" Needed only for a ballSocket or a generic joint. One of "x", "y", "z", "rx", "ry", "rz". Optional.
---@overload fun(self: physics3d.joint, named: { lower?: number, upper?: number, axis?: "x"|"y"|"z"|"rx"|"ry"|"rz" })
function physics3d.joint:setLimits(lower, upper, axis) end

--- Drives one axis at a speed, in place of any spring.
---@param speed number In m/s or rad/s. 0 makes a brake. Must be at least -1000000000000 and at most 1000000000000.
---@param maxForce? number In N or N m; by default unlimited. 0 turns the motor off. Must be at least 0. Optional.
---@param axis? "x"|"y"|"z"|"rx"|"ry"|"rz" Needed only for a ballSocket or a generic joint. One of "x", "y", "z", "rx", "ry", "rz". Optional.
---@overload fun(self: physics3d.joint, named: { speed?: number, maxForce?: number, axis?: "x"|"y"|"z"|"rx"|"ry"|"rz" })
function physics3d.joint:setMotor(speed, maxForce, axis) end

--- Puts a spring and a damper on one axis, in place of any motor.
---@param stiffness number In N/m or N m/rad. Must be at least 0 and at most 1000000000000.
---@param damping? number In N s/m or N m s/rad. Must be at least 0 and at most 1000000000000. Default 0.
---@param target? number Where the spring is slack. Must be at least -1000000000000 and at most 1000000000000. Default 0.
---@param axis? "x"|"y"|"z"|"rx"|"ry"|"rz" Needed only for a ballSocket or a generic joint. One of "x", "y", "z", "rx", "ry", "rz". Optional.
---@overload fun(self: physics3d.joint, named: { stiffness?: number, damping?: number, target?: number, axis?: "x"|"y"|"z"|"rx"|"ry"|"rz" })
function physics3d.joint:setSpring(stiffness, damping, target, axis) end

--- A table that says what a ray or a moving sphere has hit.
---@class physics3d.rayHit
---@field point vec3
---@field normal vec3
---@field distance number
---@field fraction number
---@field collider physics3d.collider
---@field body physics3d.body
---@field triangleIndex integer
---@field barycentric vec2
---@field uv vec2
---@field [any] any
---@overload fun(...: any): any
physics3d.rayHit = {}

--- Makes an empty world of rigid bodies.
---
--- Units are metres, kilograms, seconds and radians, and y is up.
---@class physics3d.world
---@overload fun(gravity?: vec3): physics3d.world
---@overload fun(named: { gravity?: vec3 }): physics3d.world
physics3d.world = {}

--- Adds a body. Give it a shape with sphere, box and the like.
---@param type integer STATIC, DYNAMIC or KINEMATIC.
---@param x? number The x of its origin, in metres. Default 0.
---@param y? number The y, which is its height. Default 0.
---@param z? number The z. Default 0.
---@return physics3d.body # The new body, at rest and with no collider.
---@overload fun(self: physics3d.world, type: integer, position?: vec3): physics3d.body
---@overload fun(self: physics3d.world, named: { type?: integer, x?: number, y?: number, z?: number, position?: vec3 }): physics3d.body
function physics3d.world:body(type, x, y, z) end

--- Frees the world and all that is in it now, without waiting for Lua to collect it.
function physics3d.world:destroy() end

--- Shows the world as wireframes in the Scene panel, or saves the picture as SVG.
---
--- The panel plays successive draws back. Where there is no page, a draw with no path does nothing.
---@param path? string An .svg file to write. The other arguments apply to it. Optional.
---@param width? integer In pixels. Must be at least 16 and at most 10000. Default 640.
---@param height? integer In pixels. Must be at least 16 and at most 10000. Default 480.
---@param yaw? number The camera's angle about y, in radians. At 0 it looks from +z. Must be finite. Optional.
---@param pitch? number Its angle above the horizon, in radians. Must be finite. Optional.
---@overload fun(self: physics3d.world, named: { path?: string, width?: integer, height?: integer, yaw?: number, pitch?: number })
function physics3d.world:draw(path, width, height, yaw, pitch) end

--- Finds the first collider along a ray, or gives nil.
---
--- A ray that starts inside a collider hits it at distance 0.
---@param origin vec3 Where the cast starts, in the world.
---@param direction vec3 Of any length.
---@param distance number How far to look. Must be above 0.
---@param mask? integer Only colliders whose category shares a bit with it are seen. Must be at least -4294967296 and at most 4294967295. Optional.
---@return physics3d.rayHit|nil # The nearest hit, or nil if there is none within the distance.
---@overload fun(self: physics3d.world, named: { origin?: vec3, direction?: vec3, distance?: number, mask?: integer }): physics3d.rayHit|nil
function physics3d.world:raycast(origin, direction, distance, mask) end

--- Finds the first collider that a moving sphere would touch, or gives nil.
---
--- The hit's point is where they touch, and its distance is how far the sphere's centre has moved.
---@param origin vec3 Where the cast starts, in the world.
---@param direction vec3 Of any length.
---@param distance number How far to look. Must be above 0.
---@param radius number The sphere's radius, in metres. Must be at least 0.000001 and at most 1000000.
---@param mask? integer Only colliders whose category shares a bit with it are seen. Must be at least -4294967296 and at most 4294967295. Optional.
---@return physics3d.rayHit|nil # The nearest hit, or nil if there is none within the distance.
---@overload fun(self: physics3d.world, named: { origin?: vec3, direction?: vec3, distance?: number, radius?: number, mask?: integer }): physics3d.rayHit|nil
function physics3d.world:sphereCast(origin, direction, distance, radius, mask) end

--- Advances the simulation.
---
--- A step of more than 1/60 s, or one in which a body would spin far, is taken in pieces.
---@param deltaTime? number In seconds. The default is 1/60. Must be at least 0 and at most 86400. Optional.
---@overload fun(self: physics3d.world, named: { deltaTime?: number })
function physics3d.world:step(deltaTime) end

--- A quaternion with the parts w, x, y and z, which stands for a rotation.
---
--- `q * v` turns a vec3, and `a * b` is the turn b followed by the turn a. `quat()` is no turn. The parts can be read and
--- set by name or by number.
---@class quat
---@overload fun(w?: number, x?: number, y?: number, z?: number): quat
---@overload fun(named: { w?: number, x?: number, y?: number, z?: number }): quat
quat = {}

--- A turn about an axis, by the right-hand rule.
---@param angle number In radians. Must be finite.
---@param axis vec3 The direction to turn about, of any length but zero.
---@return quat # The rotation, of length 1.
---@overload fun(named: { angle?: number, axis?: vec3 }): quat
function quat.angleAxis(angle, axis) end

--- Turns about the fixed x, y and z axes, in that order and in radians.
---@param x? number The first turn, about x. Must be finite. Default 0.
---@param y? number The second, about y. Must be finite. Default 0.
---@param z? number The third, about z. Must be finite. Default 0.
---@return quat # The rotation, of length 1.
---@overload fun(named: { x?: number, y?: number, z?: number }): quat
function quat.eulerAngles(x, y, z) end

--- The shortest turn from one direction to another.
---@param from vec3 The direction before, of any length but zero.
---@param to vec3 The direction after.
---@return quat # The rotation, of length 1.
---@overload fun(named: { from?: vec3, to?: vec3 }): quat
function quat.fromToRotation(from, to) end

--- The turn that undoes this one.
---@return quat # `q * q:inverse()` is no turn.
function quat:inverse() end

--- The same rotation, with length 1.
---@return quat # A new quat; this one is unchanged.
function quat:normalized() end

--- A rotation part of the way to another, turning at a steady rate the short way round.
---@param other quat The rotation to turn towards.
---@param t number 0 gives this rotation and 1 the other. Must be finite.
---@return quat # The rotation at t.
---@overload fun(self: quat, named: { other?: quat, t?: number }): quat
function quat:slerp(other, t) end

--- The parts w, x, y and z, as separate numbers.
---@return number # w, the real part.
---@return number # x.
---@return number # y.
---@return number # z.
function quat:unpack() end

---@class std
std = {}

--- Another name for `Database`.
---@type any
std.Database = nil

--- Another name for `Food`.
---@type any
std.Food = nil

--- Another name for `Range`.
---@type any
std.Range = nil

--- Another name for `Vector`.
---@type any
std.Vector = nil

--- The absolute value of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.abs(x) end

--- Adds a container's entries, or a function of each, to a starting value.
---@param container any A table, Vector, Matrix, Array or Range.
---@param x0? any The starting value. Default 0.
---@param f? function Takes an entry, and returns what to add for it. Optional.
---@return any # The total.
---@return integer # The number of entries.
---@overload fun(named: { container?: any, x0?: any, f?: function }): any, integer
function std.accumulate(container, x0, f) end

--- The inverse cosine, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.acos(x) end

--- The workbook that is in front.
---@return Workbook # The one that `std.activeworksheet` and `std.appendworksheet` use.
function std.activeworkbook() end

--- The current sheet of the active workbook.
---@return Worksheet # The sheet whose tab is in front.
function std.activeworksheet() end

--- Writes text at a point of a chart.
---@param x number The point's place on the x axis. Must be finite.
---@param y number Its place on the y axis. Must be finite.
---@param text string What to write.
---@param position? "above"|"below"|"left"|"right"|"center" The side of the point on which the text stands. One of "above", "below", "left", "right", "center". Default "above".
---@overload fun(named: { x?: number, y?: number, text?: string, position?: "above"|"below"|"left"|"right"|"center", color?: string, size?: number, angle?: number, axis?: "y"|"y2", chart?: integer })
function std.annotate(x, y, text, position) end

--- One-way analysis of variance, which tests whether groups have the same mean.
---@class std.anova
---@overload fun(...: any): number, table
std.anova = {}

--- Compares every pair of groups after `std.anova`, by Tukey's method, or Tukey-Kramer if their sizes differ.
---@param AnovaTable table The second result of `std.anova`.
---@param Alpha? number The intervals' confidence level is 1 - Alpha. Must be above 0 and below 1. Default 0.05.
---@return table # For each pair: a, b, MeanValueDiff (a less b), CILow, CIHigh and the adjusted pvalue.
---@overload fun(named: { AnovaTable?: table, Alpha?: number }): table
function std.anova.tukey(AnovaTable, Alpha) end

--- Two-way analysis of variance with interaction, using type II sums of squares.
---
--- With one observation in each cell the interaction serves as the error, and its own p-value is NaN.
---@param yobs Vector|table|Array|Range The observations. Also named y.
---@param x1 any Each observation's level of the first factor, as a number or a string.
---@param x2 any The same for the second factor.
---@return Vector # The p-values of the first factor, the second and their interaction.
---@return table # method; DF, SS and MS with Fact1, Fact2, interact and Error; Fval with the first three.
---@overload fun(named: { yobs?: Vector|table|Array|Range, x1?: any, x2?: any }): Vector, table
function std.anova2(yobs, x1, x2) end

--- The table in which an app written with `iup` puts the function that opens it.
---@type any
std.app = nil

--- Adds a sheet to the active workbook and makes it current.
---@param name? string Must be unique. Empty picks a name. Default "".
---@param row? integer The rows that it starts with. Must be at least 1 and at most 1048576. Default 1000.
---@param col? integer The columns that it starts with. Must be at least 1 and at most 16384. Default 100.
---@return Worksheet # The new, empty sheet.
---@overload fun(named: { name?: string, row?: integer, col?: integer }): Worksheet
function std.appendworksheet(name, row, col) end

--- The inverse sine, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.asin(x) end

--- The inverse tangent, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.atan(x) end

--- Draws a bar for each value. Several series stand side by side.
---@param x? string[]|number[]|Vector|Array|Range|table The names of categories, or positions. The default is 1, 2, 3 and so on. Optional. Also named labels.
---@param y Vector|Matrix|Range|table|Array A Matrix gives a series for each column.
---@param name? string|string[] A name for each series. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(y: Vector|Matrix|Range|table|Array, name?: string|string[]): integer|nil
---@overload fun(x?: string[]|number[]|Vector|Array|Range|table, y: Vector|Matrix|Range|table|Array): integer|nil
---@overload fun(y: Vector|Matrix|Range|table|Array): integer|nil
---@overload fun(named: { x?: string[]|number[]|Vector|Array|Range|table, y?: Vector|Matrix|Range|table|Array, name?: string|string[], yerr?: number|Vector|Matrix|table|Array|Range, color?: string, legend?: boolean, chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.bar(x, y, name) end

--- The Bessel function of the first kind of each element.
---
--- A negative x with a fractional order gives NaN, because the value is complex.
---@param x number|any A number, or a container of numbers.
---@param alpha number The order. Must be at least -1000000 and at most 1000000.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any, alpha?: number }): number|table|Vector|Matrix|Array
function std.besselj(x, alpha) end

--- The beta function Γ(x) Γ(y) / Γ(x + y) for each element of x.
---
--- A negative x gives NaN.
---@param x number|any A number, or a container of numbers.
---@param y number The second argument, the same for every element. Must be above 0.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any, y?: number }): number|table|Vector|Matrix|Array
function std.beta(x, y) end

--- Finds a root of f between two points where its signs differ.
---@param f function A function of one number.
---@param a number One end of the interval to search. Must be finite.
---@param b number The other end. Must be finite.
---@param tol? number The error at which to stop. Must be above 0. Default 0.00001.
---@param maxiter? integer The most iterations; needing more is an error. Must be at least 1 and at most 1000000. Default 100.
---@param method? "bf"|"rf" Halving (bf) or false position (rf). One of "bf", "rf". Default "bf".
---@param modified? boolean With false position, halves the value at a bound that is kept twice running. Default false.
---@return number # The root.
---@return number # The error: a bound when halving, otherwise the last step.
---@return integer # The number of iterations.
---@overload fun(named: { f?: function, a?: number, b?: number, tol?: number, maxiter?: integer, method?: "bf"|"rf", modified?: boolean }): number, number, integer
function std.bisection(f, a, b, tol, maxiter, method, modified) end

--- Draws the median, quartiles, whiskers and outliers of each group.
---
--- The quartiles are those of std.quantile. Whiskers end at the last value within 1.5 interquartile ranges of the box. NaN and infinities are left out.
---@param x table|Vector|Matrix|Array|Range One sample, a table of samples, or a Matrix or Range with one in each column.
---@param labels? string[] A name for each group. Optional.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(x: table|Vector|Matrix|Array|Range, name?: string): integer|nil
---@overload fun(x: table|Vector|Matrix|Array|Range): integer|nil
---@overload fun(named: { x?: table|Vector|Matrix|Array|Range, labels?: string[], name?: string, color?: string, legend?: boolean, chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.boxplot(x, labels, name) end

--- The nearest whole number at or above each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.ceil(x) end

--- A copy of what a chart shows.
---@param chart? integer The default is the held or newest chart. Optional. Also named id.
---@return table[] # For each series its name, kind, x, y and any labels. A histogram's x holds its edges; a box plot has boxes, each with low, q1, median, q3, high and outliers.
---@overload fun(named: { chart?: integer }): table[]
function std.chartdata(chart) end

--- The ids of the open charts.
---@return integer[] # Oldest first; an empty list if there is none.
function std.charts() end

--- The Cholesky factor of a symmetric positive definite Matrix.
---@param A Matrix|table|Vector|Array|Range A symmetric Matrix whose eigenvalues are all above zero. Also named m.
---@param triangle? "upper"|"lower" "upper" gives R with A = Rᵀ R, and "lower" L with A = L Lᵀ. One of "upper", "lower". Default "upper".
---@return Matrix # The triangular factor, R or L.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, triangle?: "upper"|"lower" }): Matrix
function std.chol(A, triangle) end

--- Closes a chart.
---@param chart? integer The default is the held or newest chart. Optional. Also named id.
---@overload fun(named: { chart?: integer })
function std.closechart(chart) end

--- The condition number, by which a system can magnify relative errors.
---
--- For a singular Matrix it is infinite or, through rounding, about 1e16 or more.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param p? number|"inf"|"fro" The norm, which is 1, 2, "inf" or "fro". Only 2 suits a rectangular Matrix. One of "inf", "fro". Default 2.
---@return number # At least 1. Solving can lose about its log10 in digits.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, p?: number|"inf"|"fro" }): number
function std.cond(A, p) end

---@class std.const
std.const = {}

--- The level for apps to give to `error`.
---@type any
std.const.ERRORLEVEL = nil

--- Common colours by name, as "R G B".
---@type any
std.const.color = nil

--- The folder that Retort is installed in.
---@type any
std.const.exedir = nil

--- The styles, weights and underlines that a cell's format takes.
---@type any
std.const.font = nil

--- 1e-5, the usual allowance when comparing numbers.
---@type any
std.const.tolerance = nil

--- Pearson's correlation coefficient.
---@param y1 any The first value of each pair. Also named x.
---@param y2 any The second, as many as in y1. Also named y.
---@return number # From -1 to 1. Values that are all equal are an error.
---@overload fun(named: { y1?: any, y2?: any }): number
function std.cor(y1, y2) end

--- The cosine, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.cos(x) end

--- The hyperbolic cosine of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.cosh(x) end

--- The covariance of a sample or of a population.
---@param y1 any The first value of each pair. Also named x.
---@param y2 any The second, as many as in y1. Also named y.
---@param choice? "s"|"p" "s" divides by n - 1, for a sample; "p" by n, for a population. One of "s", "p". Default "s". Also named str.
---@return number # In the product of the two units.
---@overload fun(named: { y1?: any, y2?: any, choice?: "s"|"p" }): number
function std.cov(y1, y2, choice) end

--- The cross product of two Vectors of three elements.
---@param a Vector|table|Array|Range The left operand.
---@param b Vector|table|Array|Range The right operand, as long as a.
---@return Vector # A row or a column, as a is.
---@overload fun(named: { a?: Vector|table|Array|Range, b?: Vector|table|Array|Range }): Vector
function std.cross(a, b) end

--- Running totals.
---@param vec any The numbers to add, in order. Also named x, v.
---@return Vector # Element i is the sum of the first i.
---@overload fun(named: { vec?: any }): Vector
function std.cumsum(vec) end

--- The area up to each point, by the trapezoidal rule.
---@param f function A function of one number.
---@param a number The lower limit. Must be finite.
---@param b number The upper limit. Must be finite.
---@param inter? integer The number of intervals. Must be at least 1 and at most 100000000. Default 10.
---@return Vector # One area for each point, starting with 0.
---@overload fun(f: function, v1: Vector|table|Array|Range): Vector
---@overload fun(v1: Vector|table|Array|Range, v2: Vector|table|Array|Range): Vector
---@overload fun(named: { f?: function, v1?: Vector|table|Array|Range, v2?: Vector|table|Array|Range, a?: number, b?: number, inter?: integer }): Vector
function std.cumtrapz(f, a, b, inter) end

--- The path of the working folder, where relative paths start.
---@return string # An absolute path.
function std.cwd() end

--- Density of the beta distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param shape1 number α in x^(α - 1) (1 - x)^(β - 1). Raising it moves the mass towards 1. Must be above 0 and at most 1e+200.
---@param shape2 number β. Raising it moves the mass towards 0. Must be above 0 and at most 1e+200.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, shape1?: number, shape2?: number, log?: boolean }): number|Vector|Matrix
function std.dbeta(x, shape1, shape2, log) end

--- Probability of each count in the binomial distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param size integer The number of trials. Must be at least 0 and at most 9000000000000000.
---@param prob number The chance of success in each. Must be at least 0 and at most 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, size?: integer, prob?: number, log?: boolean }): number|Vector|Matrix
function std.dbinom(x, size, prob, log) end

--- Density of the chi-square distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param df number Degrees of freedom. Must be above 0 and at most 1e+300.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, df?: number, log?: boolean }): number|Vector|Matrix
function std.dchisq(x, df, log) end

--- The determinant of a square Matrix.
---@param m Matrix|table|Vector|Array|Range A square Matrix, or a list of its rows. Also named A.
---@return number # NaN if an element is not finite.
---@overload fun(named: { m?: Matrix|table|Vector|Array|Range }): number
function std.det(m) end

--- Density of the exponential distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param rate? number The reciprocal of the mean. Must be finite and above 0. Default 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, rate?: number, log?: boolean }): number|Vector|Matrix
function std.dexp(x, rate, log) end

--- Density of the F distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param df1 number Degrees of freedom of the numerator. Must be above 0.
---@param df2 number Degrees of freedom of the denominator. Must be above 0.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, df1?: number, df2?: number, log?: boolean }): number|Vector|Matrix
function std.df(x, df1, df2, log) end

--- Density of the gamma distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param shape number The mean is shape × scale. 1 gives the exponential distribution. Must be above 0 and at most 1e+300.
---@param rate? number 1 unless a scale is given. Must be finite and above 0. Optional.
---@param scale? number The reciprocal of the rate. Must be finite and above 0. Optional.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, shape?: number, rate?: number, scale?: number, log?: boolean }): number|Vector|Matrix
function std.dgamma(x, shape, rate, scale, log) end

--- Probability of each count in the geometric distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param prob number The chance of success. The variable counts the failures before the first. Must be above 0 and at most 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, prob?: number, log?: boolean }): number|Vector|Matrix
function std.dgeom(x, prob, log) end

--- Probability of each count in the hypergeometric distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param m integer White balls in the urn. The variable counts those that are drawn. Must be at least 0 and at most 1000000000000.
---@param n integer Black balls in the urn. Must be at least 0 and at most 1000000000000.
---@param k integer Balls drawn without replacement. Must be at least 0.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, m?: integer, n?: integer, k?: integer, log?: boolean }): number|Vector|Matrix
function std.dhyper(x, m, n, k, log) end

--- The diagonal of a Matrix, or the diagonal Matrix of a Vector.
---@param m Matrix|Vector|table|Array|Range A Matrix of any shape, or the elements of a diagonal.
---@return Vector|Matrix # A Vector for a Matrix, and a square Matrix for a Vector.
---@overload fun(named: { m?: Matrix|Vector|table|Array|Range }): Vector|Matrix
function std.diag(m) end

--- The differences between neighbours in x, or with two Vectors the slope dy/dx at each point.
---
--- Inner slopes are central differences, weighted where x is uneven. The two ends are one-sided.
---@param x Vector|table|Array|Range At least two values; with y, the points, of which no neighbours may be equal.
---@param y? Vector|table|Array|Range The value at each point. Optional.
---@return Vector # x[i + 1] - x[i], which is one shorter than x; or a slope for each point.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range }): Vector
function std.diff(x, y) end

--- Divides element by element.
---@param x number|Matrix|Vector|table|Array|Range The left operand.
---@param y number|Matrix|Vector|table|Array|Range The right operand; of the size of x, unless either is a number.
---@return number|Vector|Matrix # Of the size of the operands.
---@overload fun(named: { x?: number|Matrix|Vector|table|Array|Range, y?: number|Matrix|Vector|table|Array|Range }): number|Vector|Matrix
function std.divide(x, y) end

--- Density of the log-normal distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param meanlog? number The mean of the logarithm. Must be finite. Default 0.
---@param sdlog? number The standard deviation of the logarithm. Must be finite and above 0. Default 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, meanlog?: number, sdlog?: number, log?: boolean }): number|Vector|Matrix
function std.dlnorm(x, meanlog, sdlog, log) end

--- Probability of each count in the negative binomial distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param size number The successes to wait for. The variable counts the failures until then. Must be above 0 and at most 1e+300.
---@param prob number The chance of success. Must be above 0 and at most 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, size?: number, prob?: number, log?: boolean }): number|Vector|Matrix
function std.dnbinom(x, size, prob, log) end

--- Density of the normal distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param mean? number The centre of the distribution. Must be finite. Default 0.
---@param sd? number The standard deviation. Must be finite and above 0. Default 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, mean?: number, sd?: number, log?: boolean }): number|Vector|Matrix
function std.dnorm(x, mean, sd, log) end

--- The scalar product of two Vectors, whether rows or columns.
---@param a Vector|table|Array|Range The left operand.
---@param b Vector|table|Array|Range The right operand, as long as a.
---@return number # The sum of a[i] × b[i].
---@overload fun(named: { a?: Vector|table|Array|Range, b?: Vector|table|Array|Range }): number
function std.dot(a, b) end

--- Probability of each count in the Poisson distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param lambda number The mean. Must be at least 0 and at most 1e+300.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, lambda?: number, log?: boolean }): number|Vector|Matrix
function std.dpois(x, lambda, log) end

--- Copies of Vectors and Matrices without the rows in which any of them holds NaN.
---@param ... any Containers with equally many rows.
---@return Vector|Matrix # One result for each argument.
function std.dropnan(...) end

--- Probability of each count in the Wilcoxon signed rank distribution.
---@param x number|Vector|Matrix|table|Array|Range The count whose probability is wanted.
---@param n integer The number of observations. Must be at least 1 and at most 1000.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # P(X = x), of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, n?: integer, log?: boolean }): number|Vector|Matrix
function std.dsignrank(x, n, log) end

--- Density of Student's t distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param df number Degrees of freedom; may be fractional or infinite. Must be above 0.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, df?: number, log?: boolean }): number|Vector|Matrix
function std.dt(x, df, log) end

--- Density of the uniform distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param min? number The lower end. Must be finite. Default 0.
---@param max? number The upper end. Must be finite. Default 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, min?: number, max?: number, log?: boolean }): number|Vector|Matrix
function std.dunif(x, min, max, log) end

--- Density of the Weibull distribution.
---@param x number|Vector|Matrix|table|Array|Range Where to take the density.
---@param shape number The exponent k in 1 - exp(-(x / scale)^k). 1 gives the exponential distribution. Must be finite and above 0.
---@param scale? number The value below which 63.2% of the distribution lies. Must be finite and above 0. Default 1.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The density, of the same kind and size as x.
---@overload fun(named: { x?: number|Vector|Matrix|table|Array|Range, shape?: number, scale?: number, log?: boolean }): number|Vector|Matrix
function std.dweibull(x, shape, scale, log) end

--- The eigenvalues of a square Matrix in ascending order, and if asked its eigenvectors.
---
--- A symmetric Matrix gives a Vector of values and orthonormal columns. Any other gives an n×2 Matrix of real and imaginary parts, and an n×2n Matrix with a real and an imaginary column for each vector of unit length.
---@param m Matrix|table|Vector|Array|Range A square Matrix with finite elements. Also named A.
---@param ComputeEigenVectors? boolean True returns the eigenvectors as well. Default false. Also named vectors.
---@param symmetric? boolean Chooses the form of the result in place of the test for symmetry. If true, m is averaged with its transpose. Optional.
---@return Vector|Matrix # The eigenvalues.
---@return Matrix|nil # The eigenvectors.
---@overload fun(named: { m?: Matrix|table|Vector|Array|Range, ComputeEigenVectors?: boolean, symmetric?: boolean }): Vector|Matrix, Matrix|nil
function std.eig(m, ComputeEigenVectors, symmetric) end

--- The error function of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.erf(x) end

--- 1 - erf(x) for each element, with all its digits however small it is.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.erfc(x) end

--- The exponential of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.exp(x) end

--- Fits y = a·exp(b·x) by least squares on ln y.
---@param x Vector|table|Array|Range The x of each point.
---@param y Vector|table|Array|Range The y of each point, all above zero.
---@return Vector # a and b.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range }): Vector
function std.expfit(x, y) end

--- An identity Matrix, square unless a number of columns is given.
---@param m integer The number of rows. Must be at least 2.
---@param n? integer The number of columns; m by default. Must be at least 2. Optional.
---@return Matrix # 1 on the main diagonal and 0 elsewhere.
---@overload fun(named: { m?: integer, n?: integer }): Matrix
function std.eye(m, n) end

--- The discrete Fourier transform, of any length.
---@param re Vector|table|Array|Range The real parts. Also named x.
---@param im? Vector|table|Array|Range The imaginary parts. Optional.
---@return Vector # The real parts.
---@return Vector # The imaginary parts.
---@overload fun(named: { re?: Vector|table|Array|Range, im?: Vector|table|Array|Range }): Vector, Vector
function std.fft(re, im) end

--- Opens an empty chart, even while another is held.
---@param title? string The text above the chart. Optional.
---@return integer # The chart's id.
---@overload fun(named: { title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean, y2label?: string, y2lim?: table|Vector|boolean|Array|Range, y2log?: boolean, legend?: "auto"|"none"|"top"|"bottom"|"right"|"topleft"|"topright"|"bottomleft"|"bottomright"|boolean, grid?: boolean|"x"|"y", xunit?: number, yunit?: number, xcross?: number, ycross?: number, xreverse?: boolean, yreverse?: boolean }): integer
function std.figure(title) end

--- The key of the first entry that equals a value.
---@param container any A table, Vector, Matrix, Array or Range.
---@param value any What to look for.
---@param tol? number How far apart equal numbers may be. Must be at least 0. Default 0.00001.
---@return any # Nil if there is none. A Matrix's entries are counted row by row.
---@overload fun(named: { container?: any, value?: any, tol?: number }): any
function std.find(container, value, tol) end

--- The keys of all entries that pass a test.
---@param container any A table, Vector, Matrix, Array or Range.
---@param func function Takes an entry, and returns true if it is wanted.
---@return table|nil # Nil if there is none.
---@overload fun(named: { container?: any, func?: function }): table|nil
function std.find_if(container, func) end

--- The keys of the least and the greatest entry.
---@param container any A table, Vector, Matrix, Array or Range.
---@return any # The key of the least; the first, if several tie.
---@return any # The key of the greatest.
---@overload fun(named: { container?: any }): any, any
function std.find_minmax(container) end

--- The key of the first entry that passes a test.
---@param container any A table, Vector, Matrix, Array or Range.
---@param func function Takes an entry, and returns true if it is wanted.
---@return any # Nil if there is none. A Matrix's entries are counted row by row.
---@overload fun(named: { container?: any, func?: function }): any
function std.findfirst_if(container, func) end

--- The nearest whole number at or below each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.floor(x) end

--- Holds other names for the functions of fluids. `refrigerant` stands for `ThermoFluid`.
---@class std.fluid
---@field [any] any
std.fluid = {}

--- Another name for `ThermoFluid.new`.
---@param ... any The arguments of that function.
function std.fluid.new(...) end

--- Another name for `std.psychrometry`.
---@param ... any The arguments of that function.
function std.fluid.psychrometry(...) end

--- A saturated state, as `fluid:get{[key] = value}` gives it.
---@param fluid ThermoFluid A result of `std.fluid.new`.
---@param key string "T" or "P".
---@param value number The temperature in °C, or the absolute pressure in kPa.
function std.fluid.searchorderedtable(fluid, key, value) end

--- Finds a local minimum without derivatives, by the Nelder-Mead simplex method.
---@param f function Takes a Vector, or a number if x0 is one. NaN keeps the search away.
---@param x0 number|Vector|table|Array|Range Where to start. Its size sets the scale of the search.
---@param tol? number The relative change in x at which to stop. Must be at least 1e-15. Default 1e-8.
---@param maxiter? integer By default, 5000 for each variable. Must be at least 1. Optional.
---@return number|Vector # Where the minimum is.
---@return number # f there.
---@return integer # The number of iterations.
---@overload fun(named: { f?: function, x0?: number|Vector|table|Array|Range, tol?: number, maxiter?: integer }): number|Vector, number, integer
function std.fminsearch(f, x0, tol, maxiter) end

--- Replaces each entry of a container by a function of it, in place.
---@param container any A table, Vector, Matrix or Array, or the filled cells of a Range.
---@param func function Takes an entry, and returns its replacement, which must not be nil.
---@param ... any Passed on to the function.
---@return any # The same container.
---@overload fun(named: { container?: any, func?: function }): any
function std.for_each(container, func, ...) end

--- Plots a function from a to b.
---
--- It is sampled more closely where it bends, and the line breaks at jumps and poles.
---@param f function Takes x and returns y.
---@param a number The x at which the curve starts. Must be finite.
---@param b number The x at which it ends. Must be finite.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(named: { f?: function, a?: number, b?: number, name?: string, line?: table|boolean, legend?: boolean, axis?: "y"|"y2", chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.fplot(f, a, b, name) end

--- The gamma function of each element.
---
--- Γ(n) is (n - 1)!. The result is infinite at zero and beyond 171.6, and NaN at the negative integers.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.gamma(x) end

--- The natural logarithm of |Γ(x)| for each element, which stays finite where Γ overflows.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.gammaln(x) end

--- The greatest common divisor of integers.
---@param m integer The first integer. Signs are ignored.
---@param n integer The second.
---@param ... integer Any more.
---@return integer # Never negative, and 0 only if all of them are.
---@overload fun(named: { m?: integer, n?: integer }): integer
function std.gcd(m, n, ...) end

--- The open workbooks, oldest first.
---@return Workbook[] # A list that includes the hidden ones.
function std.getworkbooks() end

---@class std.gui
std.gui = {}

--- Puts the selected cells' address in one text box, or that of a column in each of several.
---@param ... Widget The boxes, or a list of them. Several are filled only if as many columns are selected.
function std.gui.PrepareAppForPreSelection(...) end

--- The `iup` dialogs that are open, oldest first. A test reaches an app's widgets through them.
---@return Widget[] # An empty list if none is open.
function std.gui.dialogs() end

--- A frame that asks where a report goes. Its GetRange() gives the chosen Range, or nil for a new sheet.
---
--- A test reaches its parts as `newsheet`, `selection` and `cells`.
---@return Widget # The frame, to put in a container.
function std.gui.frmOutput() end

--- A text box that, once clicked, takes the address of each selection of cells. It has the method setOwner(dialog).
---@param attributes? table As for `iup.text`. Optional.
---@return Widget # The box, whose `value` is an address for `Range.new`.
---@overload fun(named: { attributes?: table }): Widget
function std.gui.gridtext(attributes) end

--- A text box whose first `value` is a grey hint, which a click clears.
---@param attributes? table The hint as `value`, and the others of `iup.text`. Optional.
---@return Widget # The box, whose `value` is the hint until it is clicked.
---@overload fun(named: { attributes?: table }): Widget
function std.gui.initvaltext(attributes) end

--- An image from a file or from an installed folder of apps. A missing file gives a blank one.
---@param path string The image's file, which is looked for among the installed apps first.
---@return Widget # A value for the `image` of a label or a button.
---@overload fun(named: { path?: string }): Widget
function std.gui.makeicon(path) end

--- A text box that turns red for what is not a number, and yellow outside `min` and `max`.
---@param attributes? table `min` and `max`, and those of `iup.text`. Optional.
---@return Widget # The box. Its `value` is text, so read it with `tonumber`.
---@overload fun(named: { attributes?: table }): Widget
function std.gui.numtext(attributes) end

--- Draws how many values fall in each bin.
---
--- A bin holds its lower edge, and the last its upper edge too. NaN and infinities are left out.
---@param x Vector|Range|table|Array The sample, in any order.
---@param bins? integer|Vector|table|Array|Range How many equal bins, or their edges. The default, or 0, suits the data, with round edges. Must be at least 0 and at most 100000. Optional.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(x: Vector|Range|table|Array, name?: string): integer|nil
---@overload fun(named: { x?: Vector|Range|table|Array, bins?: integer|Vector|table|Array|Range, name?: string, density?: boolean, color?: string, legend?: boolean, chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.histogram(x, bins, name) end

--- Lets later plots open charts of their own again.
function std.holdoff() end

--- Sends later plots to a chart, until std.holdoff.
---@param chart? integer The default is the newest. Optional. Also named id, WindowID.
---@overload fun(named: { chart?: integer })
function std.holdon(chart) end

--- The inverse of `std.fft`, which includes the division by the length.
---@param re Vector|table|Array|Range The real parts. Also named x.
---@param im? Vector|table|Array|Range The imaginary parts. Optional.
---@return Vector # The real parts.
---@return Vector # The imaginary parts.
---@overload fun(named: { re?: Vector|table|Array|Range, im?: Vector|table|Array|Range }): Vector, Vector
function std.ifft(re, im) end

--- The integral of a function to a given accuracy, by adaptive Gauss-Kronrod quadrature.
---
--- A limit may be `math.huge`, and f may be infinite at a limit. Split the range at a singularity inside it, and at a peak that is very narrow for the range, which any method can step over.
---@param f function A function of one number.
---@param a number The lower limit, which may be `-math.huge`.
---@param b number The upper limit, which may be `math.huge`.
---@param rtol? number The relative error allowed. Must be at least 0. Default 1e-10. Also named tol.
---@param atol? number An absolute error that is good enough. Must be at least 0. Default 0.
---@param maxintervals? integer The most pieces to split the range into; needing more is an error. Must be at least 16 and at most 100000. Default 5000.
---@return number # The integral.
---@return number # An estimate of its error.
---@overload fun(named: { f?: function, a?: number, b?: number, rtol?: number, atol?: number, maxintervals?: integer }): number, number
function std.integrate(f, a, b, rtol, atol, maxintervals) end

--- Interpolates a table of values.
---@param x Vector|table|Array|Range Distinct points, in any order.
---@param y Vector|table|Array|Range The values there.
---@param xq number|Vector|Matrix|table|Array|Range Where values are wanted.
---@param method? "linear"|"nearest"|"spline"|"pchip" The spline is the not-a-knot cubic; pchip is a cubic that never overshoots. One of "linear", "nearest", "spline", "pchip". Default "linear".
---@param outside? "error"|"nan"|"clamp"|"extrapolate" What a point beyond the range of x gives. One of "error", "nan", "clamp", "extrapolate". Default "error".
---@return number|Vector|Matrix # The interpolated values, of the same kind and size as xq.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range, xq?: number|Vector|Matrix|table|Array|Range, method?: "linear"|"nearest"|"spline"|"pchip", outside?: "error"|"nan"|"clamp"|"extrapolate" }): number|Vector|Matrix
function std.interp1(x, y, xq, method, outside) end

--- The inverse of a square Matrix. A singular one is an error.
---
--- To solve a system, `std.solve` is faster and more accurate.
---@param A Matrix|table|Vector|Array|Range A square Matrix, or a list of its rows. Also named m.
---@return Matrix # The Matrix whose product with A is the identity.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range }): Matrix
function std.inv(A) end

--- The excess kurtosis of four or more values, as the adjusted estimator G2.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number # About 0 for normal data, and positive for heavier tails.
---@overload fun(named: { container?: any }): number
function std.kurt(container) end

--- The least common multiple of integers.
---@param m integer The first integer. Signs are ignored.
---@param n integer The second.
---@param ... integer Any more.
---@return integer # Never negative, and 0 if any of them is. Overflow is an error.
---@overload fun(named: { m?: integer, n?: integer }): integer
function std.lcm(m, n, ...) end

--- Evenly spaced points that include both ends.
---@param a number The first point. Must be finite.
---@param b number The last point, which may be below a. Must be finite.
---@param n? integer The number of points. Must be at least 2. Default 100.
---@return Vector # A column of n points.
---@overload fun(named: { a?: number, b?: number, n?: integer }): Vector
function std.linspace(a, b, n) end

--- The paths of the files that match a pattern, with run2 before run10.
---
--- Case is ignored. A name that starts with a point or with ~$ matches only a pattern that does too.
---@param pattern? string A folder, or a path in which * stands for any characters of a name and ? for one. Default "*".
---@return string[] # The paths, ready for `std.readtable`; an empty list if none matches.
---@overload fun(named: { pattern?: string }): string[]
function std.listfiles(pattern) end

--- Linear regression on one factor or several. The result prints as its equation.
---@class std.lm
---@overload fun(response: Vector|table|Array|Range, factors: any, IsIntercept?: boolean, Alpha?: number, degree?: integer): table
---@overload fun(named: { response?: Vector|table|Array|Range, factors?: any, IsIntercept?: boolean, Alpha?: number, degree?: integer }): table
std.lm = {}

--- A regression's values at new factors, with confidence and prediction intervals.
---@param RegressionTable table A result of std.lm. Also named fit.
---@param x? number|any With several factors, a Vector is one point and a Matrix has one in each row. The default is the data. Optional.
---@param Alpha? number The default is the fit's. Must be above 0 and below 1. Optional.
---@return number|Vector # A number if x is one.
---@return table # SE, CILow and CIHigh for the mean response; PILow and PIHigh for a new observation.
---@overload fun(named: { RegressionTable?: table, x?: number|any, Alpha?: number }): number|Vector, table
function std.lm.predict(RegressionTable, x, Alpha) end

--- The tests, intervals and analysis of variance of a regression.
---@param RegressionTable table A result of std.lm. Also named fit.
---@return table # R2, R2_adjusted, SE (the residual standard deviation), ANOVA, and CoefStats, which lists coeff, SE, tvalue, pvalue, CILow and CIHigh for each coefficient, the intercept first.
---@overload fun(named: { RegressionTable?: table }): table
function std.lm.summary(RegressionTable) end

--- The natural logarithm of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.ln(x) end

--- The logarithm of each element, natural unless a base is given.
---@param x number|any A number, or a container of numbers. A negative one gives NaN.
---@param base? number Such as 2 or 10, but not 1. Must be finite and above 0. Optional.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any, base?: number }): number|table|Vector|Matrix|Array
function std.log(x, base) end

--- The logarithm to base 10 of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.log10(x) end

--- Fits y = a·ln(x) + b by least squares.
---@param x Vector|table|Array|Range The x of each point, all above zero.
---@param y Vector|table|Array|Range The y of each point.
---@return Vector # a and b.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range }): Vector
function std.logfit(x, y) end

--- The LU factors of a square or rectangular Matrix.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param method? "lu"|"lup"|"lupq" "lu" gives A = L U with the rows of L permuted, "lup" P A = L U, and "lupq" P A Q = L U. One of "lu", "lup", "lupq". Default "lu".
---@return Matrix # L, lower triangular with a unit diagonal; with "lu" its rows are permuted.
---@return Matrix # U, upper triangular.
---@return Matrix|nil # P, which permutes the rows; only with "lup" or "lupq".
---@return Matrix|nil # Q, which permutes the columns; only with "lupq".
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, method?: "lu"|"lup"|"lupq" }): Matrix, Matrix, Matrix|nil, Matrix|nil
function std.lu(A, method) end

--- The greatest entry of a container; NaN if it holds one.
---@param container any A table, Vector, Matrix, Array or Range.
---@return any # The entry itself. An empty container is an error.
---@overload fun(named: { container?: any }): any
function std.max(container) end

--- The arithmetic mean of a container's numbers.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number # In the unit of the data; NaN if they hold one.
---@overload fun(named: { container?: any }): number
function std.mean(container) end

--- The middle value, or the mean of the two middle values.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number # In the unit of the data; NaN if they hold one.
---@overload fun(named: { container?: any }): number
function std.median(container) end

--- The coordinates of a grid, with x along each row and y down each column.
---@param x Vector|table|Array|Range One coordinate for each column.
---@param y Vector|table|Array|Range One coordinate for each row.
---@return Matrix # x at each point.
---@return Matrix # y at each point.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range }): Matrix, Matrix
function std.meshgrid(x, y) end

--- The least entry of a container; NaN if it holds one.
---@param container any A table, Vector, Matrix, Array or Range.
---@return any # The entry itself. An empty container is an error.
---@overload fun(named: { container?: any }): any
function std.min(container) end

--- The least and the greatest entry of a container.
---@param container any A table, Vector, Matrix, Array or Range.
---@return any # The least.
---@return any # The greatest.
---@overload fun(named: { container?: any }): any, any
function std.minmax(container) end

--- Holds `tostring`.
---@class std.misc
---@field [any] any
std.misc = {}

--- Another name for `std.toformattedstring`.
---@param ... any The arguments of that function.
function std.misc.tostring(...) end

--- The most frequent value.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number|table|nil # An ascending list if several tie, and nil if no value repeats.
---@overload fun(named: { container?: any }): number|table|nil
function std.mode(container) end

--- Multiplies element by element, where `*` would give the matrix product.
---@param x number|Matrix|Vector|table|Array|Range The left operand.
---@param y number|Matrix|Vector|table|Array|Range The right operand; of the size of x, unless either is a number.
---@return number|Vector|Matrix # Of the size of the operands.
---@overload fun(named: { x?: number|Matrix|Vector|table|Array|Range, y?: number|Matrix|Vector|table|Array|Range }): number|Vector|Matrix
function std.multiply(x, y) end

--- Finds a root by Newton's method if given the derivative, or else by the secant method.
---@param f function A function of one number.
---@param x0 number The starting point. Must be finite.
---@param fprime? function The derivative of f. Optional.
---@param tol? number The error at which to stop. Must be above 0. Default 0.00001.
---@param maxiter? integer The most iterations; needing more is an error. Must be at least 1 and at most 1000000. Default 100.
---@return number # The root.
---@return number # The error: a bound when halving, otherwise the last step.
---@return integer # The number of iterations.
---@overload fun(f: function, x0: number, x1?: number, tol?: number, maxiter?: integer): number, number, integer
---@overload fun(named: { f?: function, x0?: number, fprime?: function, x1?: number, tol?: number, maxiter?: integer }): number, number, integer
function std.newton(f, x0, fprime, tol, maxiter) end

--- Fits the parameters of any smooth function by nonlinear least squares.
---@param f function f(x, b) gives the model's value at one x for the Vector of parameters b.
---@param x any For several variables, a Matrix whose rows f receives as Vectors.
---@param y Vector|table|Array|Range The observed values, one for each x.
---@param b0 Vector|table|Array|Range The parameters to start from.
---@param weights? Vector|table|Array|Range Of the squared residuals, such as 1/variance. Optional.
---@param Alpha? number The intervals' confidence level is 1 - Alpha. Must be above 0 and below 1. Default 0.05.
---@param maxiter? integer The most iterations; needing more is an error. Must be at least 1 and at most 1000000. Default 1000.
---@return Vector # The parameters.
---@return table # The Vectors SE, CILow, CIHigh, fitted and residuals; RSS, sigma, df, covariance, iterations, and CoefStats as in std.lm.summary.
---@overload fun(named: { f?: function, x?: any, y?: Vector|table|Array|Range, b0?: Vector|table|Array|Range, weights?: Vector|table|Array|Range, Alpha?: number, maxiter?: integer }): Vector, table
function std.nlinfit(f, x, y, b0, weights, Alpha, maxiter) end

--- The length of a Vector or the norm of a Matrix.
---@param x Matrix|Vector|table|Array|Range What to measure.
---@param p? number|"inf"|"fro" For a Vector, any order from 1 up or "inf". For a Matrix 1, 2 (the largest singular value), "inf" or "fro". One of "inf", "fro". Must be at least 1. Default 2.
---@return number # The norm, which is never negative.
---@overload fun(named: { x?: Matrix|Vector|table|Array|Range, p?: number|"inf"|"fro" }): number
function std.norm(x, p) end

--- An orthonormal basis of the vectors x with A x = 0, as columns.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param tol? number Singular values up to this count as zero. By default, the largest × the longer side × 2.2e-16. Must be at least 0. Optional.
---@return Matrix|nil # Nil if the columns of A are independent.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, tol?: number }): Matrix|nil
function std.null(A, tol) end

--- Solves dy/dt = f(t, y) by the adaptive Dormand-Prince method, which suits problems that are not stiff.
---@param f function Takes t and y, and returns a number, a Vector or a table.
---@param tspan Vector|table|Array|Range The first and last time, for a result at every step; or more times, for results at just those.
---@param y0 number|Vector|table|Array|Range y at the first time.
---@param rtol? number The relative error of a step. Must be at least 1e-14 and below 1. Default 0.000001.
---@param atol? number The absolute error of a step. Must be finite and above 0. Default 1e-9.
---@param maxstep? number The longest step; a tenth of the span by default. Must be above 0. Optional.
---@param maxsteps? integer The most steps to try; needing more is an error. Must be at least 1 and at most 100000000. Default 100000.
---@return Vector # The times.
---@return Vector|Matrix # y at each time; a row for each, unless y0 is a number.
---@overload fun(named: { f?: function, tspan?: Vector|table|Array|Range, y0?: number|Vector|table|Array|Range, rtol?: number, atol?: number, maxstep?: number, maxsteps?: integer }): Vector, Vector|Matrix
function std.ode45(f, tspan, y0, rtol, atol, maxstep, maxsteps) end

--- A Vector of ones, or with two sizes a Matrix.
---@param rows integer The number of rows, or the Vector's length. Must be at least 0. Also named n.
---@param cols? integer The number of columns. Must be at least 0. Optional.
---@return Vector|Matrix # A column Vector unless cols is given.
---@overload fun(named: { rows?: integer, cols?: integer }): Vector|Matrix
function std.ones(rows, cols) end

--- Cumulative probability of the beta distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param shape1 number α in x^(α - 1) (1 - x)^(β - 1). Raising it moves the mass towards 1. Must be above 0 and at most 1e+200.
---@param shape2 number β. Raising it moves the mass towards 0. Must be above 0 and at most 1e+200.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, shape1?: number, shape2?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pbeta(q, shape1, shape2, lower, log) end

--- Cumulative probability of the binomial distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param size integer The number of trials. Must be at least 0 and at most 9000000000000000.
---@param prob number The chance of success in each. Must be at least 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, size?: integer, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pbinom(q, size, prob, lower, log) end

--- Cumulative probability of the chi-square distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param df number Degrees of freedom. Must be above 0 and at most 1e+300.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pchisq(q, df, lower, log) end

--- Cumulative probability of the exponential distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param rate? number The reciprocal of the mean. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, rate?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pexp(q, rate, lower, log) end

--- Cumulative probability of the F distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param df1 number Degrees of freedom of the numerator. Must be above 0.
---@param df2 number Degrees of freedom of the denominator. Must be above 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, df1?: number, df2?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pf(q, df1, df2, lower, log) end

--- Cumulative probability of the gamma distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param shape number The mean is shape × scale. 1 gives the exponential distribution. Must be above 0 and at most 1e+300.
---@param rate? number 1 unless a scale is given. Must be finite and above 0. Optional.
---@param scale? number The reciprocal of the rate. Must be finite and above 0. Optional.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, shape?: number, rate?: number, scale?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pgamma(q, shape, rate, scale, lower, log) end

--- Cumulative probability of the geometric distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param prob number The chance of success. The variable counts the failures before the first. Must be above 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pgeom(q, prob, lower, log) end

--- Cumulative probability of the hypergeometric distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param m integer White balls in the urn. The variable counts those that are drawn. Must be at least 0 and at most 1000000000000.
---@param n integer Black balls in the urn. Must be at least 0 and at most 1000000000000.
---@param k integer Balls drawn without replacement. Must be at least 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, m?: integer, n?: integer, k?: integer, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.phyper(q, m, n, k, lower, log) end

--- The Moore-Penrose pseudoinverse.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param tol? number Singular values up to this count as zero. By default, the largest × the longer side × 2.2e-16. Must be at least 0. Optional.
---@return Matrix # With as many rows as A has columns, and as many columns as A has rows.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, tol?: number }): Matrix
function std.pinv(A, tol) end

--- Cumulative probability of the log-normal distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param meanlog? number The mean of the logarithm. Must be finite. Default 0.
---@param sdlog? number The standard deviation of the logarithm. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, meanlog?: number, sdlog?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.plnorm(q, meanlog, sdlog, lower, log) end

--- Another name for std.scatter.
---@param x number[]|string[]|Vector|Array|Range|table Numbers, or the names of categories.
---@param y Vector|Range|table|Array The height of each point, one for each x.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(x: number[]|string[]|Vector|Array|Range|table, y: Vector|Range|table|Array): integer|nil
---@overload fun(named: { x?: number[]|string[]|Vector|Array|Range|table, y?: Vector|Range|table|Array, name?: string, marker?: table|boolean, line?: table|boolean, trendline?: table|boolean, xerr?: number|Vector|table|Array|Range, yerr?: number|Vector|table|Array|Range, legend?: boolean, axis?: "y"|"y2", chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.plot(x, y, name) end

--- Cumulative probability of the negative binomial distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param size number The successes to wait for. The variable counts the failures until then. Must be above 0 and at most 1e+300.
---@param prob number The chance of success. Must be above 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, size?: number, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pnbinom(q, size, prob, lower, log) end

--- Cumulative probability of the normal distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param mean? number The centre of the distribution. Must be finite. Default 0.
---@param sd? number The standard deviation. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, mean?: number, sd?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pnorm(q, mean, sd, lower, log) end

--- The least-squares polynomial of degree n through points.
---@param x Vector|table|Array|Range The x of each point.
---@param y Vector|table|Array|Range The y of each point.
---@param n integer The degree. Must be at least 0 and at most 200. Also named degree.
---@param intercept? number Fixes the value at x = 0. Must be finite. Optional.
---@return Vector # The n + 1 coefficients, highest power first.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range, n?: integer, intercept?: number }): Vector
function std.polyfit(x, y, n, intercept) end

--- The value of a polynomial, by Horner's rule with its rounding errors compensated.
---@param v Vector|table|Array|Range The coefficients, highest power first.
---@param arg number|number[]|Vector|Matrix|table|Array|Range Where to evaluate it. Also named x.
---@return number|number[]|Vector|Matrix # Of the same kind as arg.
---@overload fun(named: { v?: Vector|table|Array|Range, arg?: number|number[]|Vector|Matrix|table|Array|Range }): number|number[]|Vector|Matrix
function std.polyval(v, arg) end

--- Raises to a power element by element, where `^` would give a Matrix's power.
---@param x number|any The base, or a container of bases.
---@param y number|any The exponent, or a container of them; of the size of x if both are containers.
---@return number|table|Vector|Matrix|Array # Like the container if there is one; a Vector or a Matrix if there are two.
---@overload fun(named: { x?: number|any, y?: number|any }): number|table|Vector|Matrix|Array
function std.pow(x, y) end

--- Fits y = a·x^n by least squares on ln x and ln y.
---@param x Vector|table|Array|Range The x of each point, all above zero.
---@param y Vector|table|Array|Range The y of each point, all above zero.
---@return Vector # a and n.
---@overload fun(named: { x?: Vector|table|Array|Range, y?: Vector|table|Array|Range }): Vector
function std.powfit(x, y) end

--- Cumulative probability of the Poisson distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param lambda number The mean. Must be at least 0 and at most 1e+300.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, lambda?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.ppois(q, lambda, lower, log) end

--- Cumulative probability of the Wilcoxon signed rank distribution.
---
--- A fractional `q` is rounded to the nearest integer.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param n integer The number of observations. Must be at least 1 and at most 1000.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, n?: integer, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.psignrank(q, n, lower, log) end

--- Draws a psychrometric chart, with states marked. Needs the plotter.
---@param states? table A list of results of `std.psychrometry`, or of its arguments. Each may have a `label`. Optional.
---@param P? number In kPa; by default that of the first state, or 101.325. Must be at least 0.001 and at most 10000. Optional.
---@param join? "none"|"path"|"cycle" Whether a line runs through the states, and back to the first. One of "none", "path", "cycle". Default "none".
---@param Tmin? number The dry bulb at the left edge, °C. Must be at least -100 and at most 370. Optional.
---@param Tmax? number The dry bulb at the right edge, °C. Must be at least -100 and at most 370. Optional.
---@param Wmax? number The humidity ratio at the top edge, kg per kg of dry air. Must be at least 1e-9 and at most 1000000. Optional.
---@param title? string The text above the chart. Optional.
---@return integer # The chart's id.
---@overload fun(named: { states?: table, P?: number, join?: "none"|"path"|"cycle", Tmin?: number, Tmax?: number, Wmax?: number, title?: string }): integer
function std.psychrochart(states, P, join, Tmin, Tmax, Wmax, title) end

--- Every property of humid air from any three that fix its state.
---
--- The result has the eight properties, and also `Pw` and `Pws` (the vapour's pressure and that at saturation, kPa)
--- and `Ws` (W at saturation). Dry air has no `Tdp`, and air above the boiling point no `Ws`.
--- Below freezing, saturation is over ice. The dry bulb may be from -100 to 370 °C.
--- Vectors give Vectors, with NaN for what a state lacks.
---@param P? number|Vector|table|Array|Range Absolute pressure, kPa. Optional.
---@param Tdb? number|Vector|table|Array|Range Dry-bulb temperature, °C. Optional.
---@param Twb? number|Vector|table|Array|Range Wet-bulb temperature, °C. Optional.
---@param Tdp? number|Vector|table|Array|Range Dew point, °C. Optional.
---@param W? number|Vector|table|Array|Range Humidity ratio, kg per kg of dry air. Optional.
---@param RH? number|Vector|table|Array|Range Relative humidity, %. Optional.
---@param V? number|Vector|table|Array|Range Volume, m³ per kg of dry air. Optional.
---@param H? number|Vector|table|Array|Range Enthalpy, kJ per kg of dry air. Optional.
---@return table # `P`, `Tdb`, `Twb`, `Tdp`, `W`, `RH`, `V`, `H`, `Pw`, `Pws` and `Ws`, in the units of the arguments.
---@overload fun(named: { P?: number|Vector|table|Array|Range, Tdb?: number|Vector|table|Array|Range, Twb?: number|Vector|table|Array|Range, Tdp?: number|Vector|table|Array|Range, W?: number|Vector|table|Array|Range, RH?: number|Vector|table|Array|Range, V?: number|Vector|table|Array|Range, H?: number|Vector|table|Array|Range }): table
function std.psychrometry(P, Tdb, Twb, Tdp, W, RH, V, H) end

--- Cumulative probability of Student's t distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param df number Degrees of freedom; may be fractional or infinite. Must be above 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pt(q, df, lower, log) end

--- Cumulative probability of the studentized range distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param nmeans integer The number of groups. Must be at least 2 and at most 1000000.
---@param df number Degrees of freedom of the error; may be fractional or infinite. Must be at least 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, nmeans?: integer, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.ptukey(q, nmeans, df, lower, log) end

--- Cumulative probability of the uniform distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param min? number The lower end. Must be finite. Default 0.
---@param max? number The upper end. Must be finite. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, min?: number, max?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.punif(q, min, max, lower, log) end

--- Cumulative probability of the Weibull distribution.
---@param q number|Vector|Matrix|table|Array|Range The limit in P(X ≤ q).
---@param shape number The exponent k in 1 - exp(-(x / scale)^k). 1 gives the exponential distribution. Must be finite and above 0.
---@param scale? number The value below which 63.2% of the distribution lies. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Gives the natural logarithm. Default false.
---@return number|Vector|Matrix # The probability of the tail, of the same kind and size as q.
---@overload fun(named: { q?: number|Vector|Matrix|table|Array|Range, shape?: number, scale?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.pweibull(q, shape, scale, lower, log) end

--- Quantile of the beta distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param shape1 number α in x^(α - 1) (1 - x)^(β - 1). Raising it moves the mass towards 1. Must be above 0 and at most 1e+200.
---@param shape2 number β. Raising it moves the mass towards 0. Must be above 0 and at most 1e+200.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, shape1?: number, shape2?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qbeta(p, shape1, shape2, lower, log) end

--- Quantile of the binomial distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param size integer The number of trials. Must be at least 0 and at most 9000000000000000.
---@param prob number The chance of success in each. Must be at least 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, size?: integer, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qbinom(p, size, prob, lower, log) end

--- Quantile of the chi-square distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param df number Degrees of freedom. Must be above 0 and at most 1e+300.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qchisq(p, df, lower, log) end

--- Quantile of the exponential distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param rate? number The reciprocal of the mean. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, rate?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qexp(p, rate, lower, log) end

--- Quantile of the F distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param df1 number Degrees of freedom of the numerator. Must be above 0.
---@param df2 number Degrees of freedom of the denominator. Must be above 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, df1?: number, df2?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qf(p, df1, df2, lower, log) end

--- Quantile of the gamma distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param shape number The mean is shape × scale. 1 gives the exponential distribution. Must be above 0 and at most 1e+300.
---@param rate? number 1 unless a scale is given. Must be finite and above 0. Optional.
---@param scale? number The reciprocal of the rate. Must be finite and above 0. Optional.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, shape?: number, rate?: number, scale?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qgamma(p, shape, rate, scale, lower, log) end

--- Quantile of the geometric distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param prob number The chance of success. The variable counts the failures before the first. Must be above 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qgeom(p, prob, lower, log) end

--- Quantile of the hypergeometric distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param m integer White balls in the urn. The variable counts those that are drawn. Must be at least 0 and at most 1000000000000.
---@param n integer Black balls in the urn. Must be at least 0 and at most 1000000000000.
---@param k integer Balls drawn without replacement. Must be at least 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, m?: integer, n?: integer, k?: integer, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qhyper(p, m, n, k, lower, log) end

--- Quantile of the log-normal distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param meanlog? number The mean of the logarithm. Must be finite. Default 0.
---@param sdlog? number The standard deviation of the logarithm. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, meanlog?: number, sdlog?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qlnorm(p, meanlog, sdlog, lower, log) end

--- Quantile of the negative binomial distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param size number The successes to wait for. The variable counts the failures until then. Must be above 0 and at most 1e+300.
---@param prob number The chance of success. Must be above 0 and at most 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, size?: number, prob?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qnbinom(p, size, prob, lower, log) end

--- Quantile of the normal distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param mean? number The centre of the distribution. Must be finite. Default 0.
---@param sd? number The standard deviation. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, mean?: number, sd?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qnorm(p, mean, sd, lower, log) end

--- Quantile of the Poisson distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param lambda number The mean. Must be at least 0 and at most 1e+300.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, lambda?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qpois(p, lambda, lower, log) end

--- Plots the sorted values against normal quantiles, with a line through the quartiles.
---
--- The plotting positions are (i - 1/2)/n, or Blom's (i - 3/8)/(n + 1/4) for ten values or fewer.
---@param x Vector|Range|table|Array The sample, in any order.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(x: Vector|Range|table|Array): integer|nil
---@overload fun(named: { x?: Vector|Range|table|Array, name?: string, marker?: table|boolean, line?: table|boolean, chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.qqnorm(x, name) end

--- Factors a Matrix as Q R, with orthonormal columns in Q and an upper triangular R.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param mode? "full"|"economy" "economy" gives Q no more columns than A has. One of "full", "economy". Default "full".
---@return Matrix # Q, with as many rows as A.
---@return Matrix # R, with as many columns as A.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, mode?: "full"|"economy" }): Matrix, Matrix
function std.qr(A, mode) end

--- Quantile of the Wilcoxon signed rank distribution.
---
--- The least count whose cumulative probability reaches `p`.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param n integer The number of observations. Must be at least 1 and at most 1000.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, n?: integer, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qsignrank(p, n, lower, log) end

--- Quantile of Student's t distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param df number Degrees of freedom; may be fractional or infinite. Must be above 0.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qt(p, df, lower, log) end

--- Quantile of the studentized range distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param nmeans integer The number of groups. Must be at least 2 and at most 1000000.
---@param df number Degrees of freedom of the error; may be fractional or infinite. Must be at least 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, nmeans?: integer, df?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qtukey(p, nmeans, df, lower, log) end

--- Sample quantiles, by any of the nine types of Hyndman and Fan.
---
--- The types are numbered as in R. Type 7 is also Excel's PERCENTILE.INC and NumPy's default; 6 is Minitab's.
---@param x any The sample, in any order.
---@param p? number|Vector|table|Array|Range The default is 0, 0.25, 0.5, 0.75 and 1. Must be at least 0 and at most 1. Optional.
---@param type? integer The rule for a quantile that falls between two values. Must be at least 1 and at most 9. Default 7.
---@return number|Vector # A number if p is one.
---@overload fun(named: { x?: any, p?: number|Vector|table|Array|Range, type?: integer }): number|Vector
function std.quantile(x, p, type) end

--- Quantile of the uniform distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param min? number The lower end. Must be finite. Default 0.
---@param max? number The upper end. Must be finite. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, min?: number, max?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qunif(p, min, max, lower, log) end

--- Quantile of the Weibull distribution.
---@param p number|Vector|Matrix|table|Array|Range A probability.
---@param shape number The exponent k in 1 - exp(-(x / scale)^k). 1 gives the exponential distribution. Must be finite and above 0.
---@param scale? number The value below which 63.2% of the distribution lies. Must be finite and above 0. Default 1.
---@param lower? boolean False for the upper tail, P(X > q). Default true.
---@param log? boolean Takes p as a natural logarithm. Default false.
---@return number|Vector|Matrix # The quantile, of the same kind and size as p.
---@overload fun(named: { p?: number|Vector|Matrix|table|Array|Range, shape?: number, scale?: number, lower?: boolean, log?: boolean }): number|Vector|Matrix
function std.qweibull(p, shape, scale, lower, log) end

--- Uniform random numbers on [0, 1); one number, a Vector, or with two sizes a Matrix.
---@param rows? integer The number of rows, or the Vector's length. Must be at least 0. Optional. Also named n.
---@param cols? integer The number of columns. Must be at least 0. Optional.
---@return number|Vector|Matrix # A single number if no size is given.
---@overload fun(named: { rows?: integer, cols?: integer }): number|Vector|Matrix
function std.rand(rows, cols) end

--- The greatest value minus the least.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number # One number. `std.minmax` gives the two ends.
---@overload fun(named: { container?: any }): number
function std.range(container) end

--- The number of singular values above a tolerance.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param tol? number Singular values up to this count as zero. By default, the largest × the longer side × 2.2e-16. Must be at least 0. Optional.
---@return integer # How many rows, or columns, are linearly independent.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, tol?: number }): integer
function std.rank(A, tol) end

--- Random numbers from the beta distribution.
---@param n integer How many to draw. Must be at least 1.
---@param shape1 number α in x^(α - 1) (1 - x)^(β - 1). Raising it moves the mass towards 1. Must be above 0 and at most 1e+200.
---@param shape2 number β. Raising it moves the mass towards 0. Must be above 0 and at most 1e+200.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, shape1?: number, shape2?: number }): number|Vector
function std.rbeta(n, shape1, shape2) end

--- Random numbers from the binomial distribution.
---@param n integer How many to draw. Must be at least 1.
---@param size integer The number of trials. Must be at least 0 and at most 9000000000000000.
---@param prob number The chance of success in each. Must be at least 0 and at most 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, size?: integer, prob?: number }): number|Vector
function std.rbinom(n, size, prob) end

--- Random numbers from the chi-square distribution.
---@param n integer How many to draw. Must be at least 1.
---@param df number Degrees of freedom. Must be above 0 and at most 1e+300.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, df?: number }): number|Vector
function std.rchisq(n, df) end

--- Reads a CSV, TSV, text or xlsx file as columns by name.
---
--- A numeric column is a Vector, with NaN for a missing cell. Any other is an Array of its text. The encoding, the
--- delimiter, the decimal mark and the header are detected. What is guessed or left out is a warning, and what cannot
--- be decided is an error; both name the option that settles it.
---@param path string The file. A relative path starts at the working folder.
---@param options? table delimiter, decimal ("." or ","), encoding, header (true or false), skip (lines above the table), rows (the most to read), missing (further marks), text (columns to leave as text), numeric (columns whose leading zeros are padding), dates ("dmy" or "mdy") and sheet. Optional.
---@return table # The columns by name.
---@return string[] # The names, in the file's order.
---@overload fun(named: { path?: string, options?: table }): table, string[]
function std.readtable(path, options) end

--- Draws a line right across a chart, upright at x or else along y + slope·x.
---@param x? number Where an upright line crosses the x axis. Must be finite. Optional.
---@param y? number The height of a level line, or of a sloping one at x = 0. Must be finite. Optional. Also named intercept.
---@param slope? number The rise in y for each unit of x; 0 by default. Must be finite. Optional.
---@param label? string Text to write by the line. Optional.
---@overload fun(named: { x?: number, y?: number, slope?: number, label?: string, line?: table, axis?: "y"|"y2", chart?: integer })
function std.refline(x, y, slope, label) end

--- The same elements, taken row by row, as a Matrix of another size or as a Vector.
---@param x Matrix|Vector|table|Array|Range The elements, of which there must be rows × cols.
---@param rows integer The new number of rows, or the Vector's length. Must be at least 0.
---@param cols? integer The new number of columns. Must be at least 0. Optional.
---@return Vector|Matrix # A column Vector unless cols is given.
---@overload fun(named: { x?: Matrix|Vector|table|Array|Range, rows?: integer, cols?: integer }): Vector|Matrix
function std.reshape(x, rows, cols) end

--- Random numbers from the exponential distribution.
---@param n integer How many to draw. Must be at least 1.
---@param rate? number The reciprocal of the mean. Must be finite and above 0. Default 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, rate?: number }): number|Vector
function std.rexp(n, rate) end

--- Random numbers from the F distribution.
---@param n integer How many to draw. Must be at least 1.
---@param df1 number Degrees of freedom of the numerator. Must be above 0.
---@param df2 number Degrees of freedom of the denominator. Must be above 0.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, df1?: number, df2?: number }): number|Vector
function std.rf(n, df1, df2) end

--- Random numbers from the gamma distribution.
---@param n integer How many to draw. Must be at least 1.
---@param shape number The mean is shape × scale. 1 gives the exponential distribution. Must be above 0 and at most 1e+300.
---@param rate? number 1 unless a scale is given. Must be finite and above 0. Optional.
---@param scale? number The reciprocal of the rate. Must be finite and above 0. Optional.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, shape?: number, rate?: number, scale?: number }): number|Vector
function std.rgamma(n, shape, rate, scale) end

--- Random numbers from the geometric distribution.
---@param n integer How many to draw. Must be at least 1.
---@param prob number The chance of success. The variable counts the failures before the first. Must be above 0 and at most 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, prob?: number }): number|Vector
function std.rgeom(n, prob) end

--- Random numbers from the hypergeometric distribution.
---@param nn integer How many to draw. Must be at least 1.
---@param m integer White balls in the urn. The variable counts those that are drawn. Must be at least 0 and at most 1000000000000.
---@param n integer Black balls in the urn. Must be at least 0 and at most 1000000000000.
---@param k integer Balls drawn without replacement. Must be at least 0.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { nn?: integer, m?: integer, n?: integer, k?: integer }): number|Vector
function std.rhyper(nn, m, n, k) end

--- Random numbers from the log-normal distribution.
---@param n integer How many to draw. Must be at least 1.
---@param meanlog? number The mean of the logarithm. Must be finite. Default 0.
---@param sdlog? number The standard deviation of the logarithm. Must be finite and above 0. Default 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, meanlog?: number, sdlog?: number }): number|Vector
function std.rlnorm(n, meanlog, sdlog) end

--- Random numbers from the negative binomial distribution.
---@param n integer How many to draw. Must be at least 1.
---@param size number The successes to wait for. The variable counts the failures until then. Must be above 0 and at most 1e+300.
---@param prob number The chance of success. Must be above 0 and at most 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, size?: number, prob?: number }): number|Vector
function std.rnbinom(n, size, prob) end

--- Random numbers from the normal distribution.
---@param n integer How many to draw. Must be at least 1.
---@param mean? number The centre of the distribution. Must be finite. Default 0.
---@param sd? number The standard deviation. Must be finite and above 0. Default 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, mean?: number, sd?: number }): number|Vector
function std.rnorm(n, mean, sd) end

--- Rounds each element, with halves going away from zero.
---@param x number|any A number, or a container of numbers.
---@param digits? integer Decimals to keep; -2 rounds to hundreds. Must be at least -308 and at most 308. Default 0.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any, digits?: integer }): number|table|Vector|Matrix|Array
function std.round(x, digits) end

--- Random numbers from the Poisson distribution.
---@param n integer How many to draw. Must be at least 1.
---@param lambda number The mean. Must be at least 0 and at most 1e+300.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, lambda?: number }): number|Vector
function std.rpois(n, lambda) end

--- Random numbers from the Wilcoxon signed rank distribution.
---@param nn integer How many to draw. Must be at least 1.
---@param n integer The number of observations. Must be at least 1 and at most 1000.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { nn?: integer, n?: integer }): number|Vector
function std.rsignrank(nn, n) end

--- Random numbers from Student's t distribution.
---@param n integer How many to draw. Must be at least 1.
---@param df number Degrees of freedom; may be fractional or infinite. Must be above 0.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, df?: number }): number|Vector
function std.rt(n, df) end

--- Random numbers from the uniform distribution.
---@param n integer How many to draw. Must be at least 1.
---@param min? number The lower end. Must be finite. Default 0.
---@param max? number The upper end. Must be finite. Default 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, min?: number, max?: number }): number|Vector
function std.runif(n, min, max) end

--- Random numbers from the Weibull distribution.
---@param n integer How many to draw. Must be at least 1.
---@param shape number The exponent k in 1 - exp(-(x / scale)^k). 1 gives the exponential distribution. Must be finite and above 0.
---@param scale? number The value below which 63.2% of the distribution lies. Must be finite and above 0. Default 1.
---@return number|Vector # A number if only one is drawn.
---@overload fun(named: { n?: integer, shape?: number, scale?: number }): number|Vector
function std.rweibull(n, shape, scale) end

--- Draws values at random. `std.seed` makes the draw repeatable.
---@param x Vector|table|Array|Range The values to draw from.
---@param size? integer The default is the size of x. Must be at least 0. Optional.
---@param replace? boolean Whether a value can be drawn again. Default false.
---@return Vector # The values, in the order drawn.
---@overload fun(named: { x?: Vector|table|Array|Range, size?: integer, replace?: boolean }): Vector
function std.sample(x, size, replace) end

--- Writes a chart to an SVG or PNG file.
---@param chart? integer The default is the held or newest chart. Optional. Also named id.
---@param path string Its ending chooses the format.
---@param options? table width (640) and height (480) in units of 1/96 inch, dpi (96) for a PNG, and theme ("light" or "dark"). Optional.
---@overload fun(path: string, options?: table)
---@overload fun(named: { chart?: integer, path?: string, options?: table })
function std.savefig(chart, path, options) end

--- Plots y against x with markers, a line or both.
---
--- The points may be in any order, and NaN leaves a gap. With neither marker nor line, markers are drawn. A colour is "R G B", "#rrggbb" or a common name. A series made from Ranges follows edits to their cells.
---@param x number[]|string[]|Vector|Array|Range|table Numbers, or the names of categories.
---@param y Vector|Range|table|Array The height of each point, one for each x.
---@param name? string The series's name in the legend. Optional.
---@return integer|nil # The new chart's id. Nothing if a chart was held or given.
---@overload fun(x: number[]|string[]|Vector|Array|Range|table, y: Vector|Range|table|Array): integer|nil
---@overload fun(named: { x?: number[]|string[]|Vector|Array|Range|table, y?: Vector|Range|table|Array, name?: string, marker?: table|boolean, line?: table|boolean, trendline?: table|boolean, xerr?: number|Vector|table|Array|Range, yerr?: number|Vector|table|Array|Range, legend?: boolean, axis?: "y"|"y2", chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean }): integer|nil
function std.scatter(x, y, name) end

--- Makes every later random number repeatable, those of `math.random` too.
---
--- The generator is xoshiro256++, and gives the same numbers in every browser and in Node.
---@param n integer The same n starts the same sequence.
---@overload fun(named: { n?: integer })
function std.seed(n) end

--- Numbers a fixed step apart. An end point that only rounding would lose is kept.
---@param from number The first number. Must be finite.
---@param to number The limit, which is included if a step lands on it. Must be finite.
---@param by? number The step; negative to count down, and never 0. Must be finite. Default 1.
---@return Vector # A column of the numbers.
---@overload fun(named: { from?: number, to?: number, by?: number }): Vector
function std.sequence(from, to, by) end

--- Changes a chart's titles, axes, gridlines or legend.
---@param chart? integer The default is the held or newest chart. Optional. Also named id.
---@param title? string The text above the chart. Optional.
---@overload fun(named: { chart?: integer, title?: string, xlabel?: string, ylabel?: string, xlim?: table|Vector|boolean|Array|Range, ylim?: table|Vector|boolean|Array|Range, xlog?: boolean, ylog?: boolean, y2label?: string, y2lim?: table|Vector|boolean|Array|Range, y2log?: boolean, legend?: "auto"|"none"|"top"|"bottom"|"right"|"topleft"|"topright"|"bottomleft"|"bottomright"|boolean, grid?: boolean|"x"|"y", xunit?: number, yunit?: number, xcross?: number, ycross?: number, xreverse?: boolean, yreverse?: boolean })
function std.setchart(chart, title) end

--- The area under a function by Simpson's rule.
---@param f function A function of one number.
---@param a number The lower limit. Must be finite.
---@param b number The upper limit. Must be finite.
---@param inter? integer The number of intervals. If it is odd, the last three take the three-eighths rule. Must be at least 2 and at most 100000000. Default 100.
---@return number # The area, which is exact for a cubic.
---@overload fun(named: { f?: function, a?: number, b?: number, inter?: integer }): number
function std.simpson(f, a, b, inter) end

--- The sine, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.sin(x) end

--- The hyperbolic sine of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.sinh(x) end

--- The length of a container, or its rows and columns if it has both.
---@param container any A table, Vector, Matrix, Array, Range or the like.
---@return integer # The number of entries, or of rows.
---@return integer|nil # The number of columns, if it has any.
---@overload fun(named: { container?: any }): integer, integer|nil
function std.size(container) end

--- The skewness of three or more values, as the adjusted estimator G1.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@return number # 0 for symmetric data, and positive if the right tail is the longer.
---@overload fun(named: { container?: any }): number
function std.skew(container) end

--- Solves A x = b; by least squares if A has more rows than columns.
---
--- With fewer rows than columns it gives the shortest solution. A Matrix b holds one right-hand side in each column. An A that is singular, or has not full rank, is an error.
---@param A Matrix|table|Vector|Array|Range The coefficients, with a row for each equation. Also named m.
---@param b Matrix|Vector|table|Array|Range The right-hand side, with an element or a row for each row of A.
---@return Vector|Matrix # Of the same kind as b.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, b?: Matrix|Vector|table|Array|Range }): Vector|Matrix
function std.solve(A, b) end

--- The square root of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.sqrt(x) end

--- The standard deviation of a sample or of a population.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@param choice? "s"|"p" "s" divides by n - 1, for a sample; "p" by n, for a population. One of "s", "p". Default "s". Also named str.
---@return number # The square root of the variance, in the unit of the data.
---@overload fun(named: { container?: any, choice?: "s"|"p" }): number
function std.stdev(container, choice) end

--- The sum of a container's entries, which may be numbers or anything else that can be added.
---
--- Numbers are added as if in twice the precision.
---@param container any A table, Vector, Matrix, Array or Range.
---@return any # The total; 0 if the container is empty.
---@overload fun(named: { container?: any }): any
function std.sum(container) end

--- The singular value decomposition A = U S Vᵀ, with the values descending.
---@param A Matrix|table|Vector|Array|Range A Matrix of any shape, with finite elements. Also named m.
---@param mode? "full"|"economy"|"values" "economy" makes S square, and "values" gives only a Vector of the singular values. One of "full", "economy", "values". Default "full".
---@return Matrix|Vector # U, or the values.
---@return Matrix|nil # S, with the singular values on its diagonal.
---@return Matrix|nil # V, not transposed.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range, mode?: "full"|"economy"|"values" }): Matrix|Vector, Matrix|nil, Matrix|nil
function std.svd(A, mode) end

--- The tangent, in radians, of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.tan(x) end

--- The hyperbolic tangent of each element.
---@param x number|any A number, or a container of numbers.
---@return number|table|Vector|Matrix|Array # Of the same kind and size as x.
---@overload fun(named: { x?: number|any }): number|table|Vector|Matrix|Array
function std.tanh(x) end

--- Pearson's chi-square test of goodness of fit for a list of counts, or of independence for a table of them.
---
--- The table has `method`, `chisq`, `df`, and `expected` and `residuals` in the shape of x. An expected count below 5 gives a warning.
---@param x any Counts: a list, or rows and columns.
---@param p? any The assumed proportions, in any unit; equal by default. Optional.
---@param correct? boolean Applies Yates' correction to a 2×2 table. Default true.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, p?: any, correct?: boolean }): number, table
function std.test_chisq(x, p, correct) end

--- Tests whether two paired samples are correlated.
---
--- The table has `method`, the coefficient `r`, `N`, and `tcritical` and `df` unless the p-value is exact. Pearson's adds `CI_lower` and `CI_upper` from 4 pairs on.
---@param x any The sample.
---@param y any The second sample.
---@param method? "pearson"|"spearman" "pearson" measures a linear relation, and "spearman" one between the ranks. One of "pearson", "spearman". Default "pearson".
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param conflevel? number The confidence level. Must be at least 0 and at most 1. Default 0.95.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, method?: "pearson"|"spearman", alternative?: "two.sided"|"less"|"greater"|"notequal", conflevel?: number }): number, table
function std.test_cor(x, y, method, alternative, conflevel) end

--- The F test of the ratio of two variances.
---
--- The table has `method`, the statistic `Fcritical`, `df1`, `df2`, `var1`, `var2`, and `CI_lower` and `CI_upper` for the variance of x over that of y.
---@param x any The sample.
---@param y any The second sample.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param ratio? number The assumed ratio. Must be finite and above 0. Default 1.
---@param conflevel? number The confidence level. Must be at least 0 and at most 1. Default 0.95.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, alternative?: "two.sided"|"less"|"greater"|"notequal", ratio?: number, conflevel?: number }): number, table
function std.test_f(x, y, alternative, ratio, conflevel) end

--- The Kruskal-Wallis rank test that groups come from one distribution.
---
--- The table has `method`, `H`, `df`, `N` and the Vector `MeanRanks`.
---@param ... any Two or more samples, a table of them, or a Matrix or Range with one in each column.
---@return number # The p-value.
---@return table # The details.
function std.test_kruskal(...) end

--- Levene's test that groups have equal variances.
---
--- The table has `method`, `Fvalue`, `df1` and `df2`.
---@param ... any|"median"|"mean" The groups, as for std.test_kruskal, then optionally their centre, "median" (the default) or "mean". One of "median", "mean".
---@return number # The p-value.
---@return table # The details.
function std.test_levene(...) end

--- The Mann-Whitney (Wilcoxon rank sum) test of two independent samples.
---
--- The table has `method`, `n1`, `n2`, `z` if the p-value is approximate, and `U`, the number of pairs in which x - mu exceeds y, with a tie as a half.
---@param x any The sample.
---@param y any The second sample.
---@param mu? number The assumed shift of x from y. Must be finite. Default 0.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param exact? boolean By default the p-value is exact for samples under 50 with no ties. Optional.
---@param correct? boolean Corrects an approximation for continuity. Default true.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, mu?: number, alternative?: "two.sided"|"less"|"greater"|"notequal", exact?: boolean, correct?: boolean }): number, table
function std.test_mannwhitney(x, y, mu, alternative, exact, correct) end

--- The Anderson-Darling test that a sample is normal.
---
--- The p-value is that of D'Agostino and Stephens (1986), and is never given as less than 3.8e-24.
---@param x any At least 3 values. Also named vec.
---@return number # The p-value.
---@return number # A², not adjusted for the sample's size.
---@overload fun(named: { x?: any }): number, number
function std.test_norm_ad(x) end

--- The Shapiro-Wilk test that a sample is normal.
---
--- The table has `method`, `W` and `N`.
---@param x any From 3 to 5000 values.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any }): number, table
function std.test_shapiro(x) end

--- The exact sign test of a median, or of the median of paired differences.
---
--- The table has `method`, `ngreater`, `nequal`, and three intervals with `prob`, `CILow` and `CIHigh`. `lower` and `upper` are the attainable ones on each side of the confidence level, and `interpolated` lies between them.
---@param x any The sample.
---@param y? any Paired values, for a test of x - y. Optional.
---@param md? number The assumed median. Must be finite. Default 0.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param conflevel? number The confidence level. Must be at least 0 and at most 1. Default 0.95.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, md?: number, alternative?: "two.sided"|"less"|"greater"|"notequal", conflevel?: number }): number, table
function std.test_sign(x, y, md, alternative, conflevel) end

--- The t test of one mean, two means, or paired differences.
---
--- The table has `method`, the statistic `tcritical`, `df`, `SE`, `CI_lower` and `CI_upper`. One sample adds `N`, `mean` and `stdev`. Two samples add `n1`, `n2`, `xaver`, `yaver`, `s1` and `s2`, and the pooled deviation `sp` if the variances are taken as equal. Paired samples have both sets, with the first for x - y.
---@param x any The sample.
---@param y? any A second sample. Optional.
---@param varequal? boolean Pools the variances; false gives Welch's test. Default true.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param mu? number The assumed mean or difference of means. Must be finite. Default 0.
---@param conflevel? number The confidence level. Must be at least 0 and at most 1. Default 0.95.
---@param paired? boolean Tests the differences x - y. Default false.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, varequal?: boolean, alternative?: "two.sided"|"less"|"greater"|"notequal", mu?: number, conflevel?: number, paired?: boolean }): number, table
function std.test_t(x, y, varequal, alternative, mu, conflevel, paired) end

--- The Wilcoxon signed rank test of one sample or of paired differences.
---
--- Values equal to mu are left out. The table has `method`, the sum of the positive ranks `V`, `N`, `nequal`, and `z` if the p-value is approximate.
---@param x any The sample.
---@param y? any Paired values, for a test of x - y. Optional.
---@param mu? number The assumed centre. Must be finite. Default 0.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param exact? boolean By default the p-value is exact for samples under 50 with no ties. Optional.
---@param correct? boolean Corrects an approximation for continuity. Default true.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, y?: any, mu?: number, alternative?: "two.sided"|"less"|"greater"|"notequal", exact?: boolean, correct?: boolean }): number, table
function std.test_wilcoxon(x, y, mu, alternative, exact, correct) end

--- The z test of a mean when the population's standard deviation is known.
---
--- The table has `method`, the statistic `zcritical`, `N`, `mean`, `stdev`, `SE`, `CI_lower` and `CI_upper`.
---@param x any The sample.
---@param sd number The population's standard deviation. Must be finite and above 0.
---@param mu? number The assumed mean. Must be finite. Default 0.
---@param alternative? "two.sided"|"less"|"greater"|"notequal" "notequal" is the same as "two.sided". One of "two.sided", "less", "greater", "notequal". Default "two.sided".
---@param conflevel? number The confidence level. Must be at least 0 and at most 1. Default 0.95.
---@return number # The p-value.
---@return table # The details.
---@overload fun(named: { x?: any, sd?: number, mu?: number, alternative?: "two.sided"|"less"|"greater"|"notequal", conflevel?: number }): number, table
function std.test_z(x, sd, mu, alternative, conflevel) end

--- Starts the timer that `std.toc` reads.
function std.tic() end

--- Copies a container into an Array, storing numeric text as numbers.
---
--- Text with a leading zero, or a whole number of more than 15 digits, stays text.
---@param container any A table, Vector, Matrix or Range of numbers and strings.
---@return Array # The entries, in the container's order.
---@overload fun(named: { container?: any }): Array
function std.toarray(container) end

--- Stops the timer, and prints the time since `std.tic`.
---@return number # Seconds.
function std.toc() end

--- A number as text with a few significant digits. Integers keep every digit; other values go to `tostring`.
---@param value any|nil What to write.
---@param digits? integer The most significant digits of a float. Must be at least 1 and at most 17. Default 6.
---@return string # Such as "3.14159" or "1e-07", without trailing zeros.
---@overload fun(named: { value?: any|nil, digits?: integer }): string
function std.toformattedstring(value, digits) end

--- Splits Lua source into tokens.
---
--- The kinds are num, name, str, rword (a reserved word), kword (true, false, nil), unop, binop, asgnt, vararg, fieldsep, lbl, brkt, punc, scmt (a comment), wspc and nl.
---@param str string The source.
---@param ShowWhiteSpace? boolean False leaves out spaces and tabs. Line ends stay. Default true.
---@return table # The tokens.
---@return table # The byte at which each starts.
---@return table # The kind of each.
---@overload fun(named: { str?: string, ShowWhiteSpace?: boolean }): table, table, table
function std.tokenize(str, ShowWhiteSpace) end

--- Makes a Matrix from a list of equally long rows, a Vector or a Range.
---@param container any The numbers, such as `{{1, 2}, {3, 4}}`.
---@return Matrix # A copy of the numbers.
---@overload fun(named: { container?: any }): Matrix
function std.tomatrix(container) end

--- Copies the numbers of a container into a column Vector.
---@param container any A table, Array, Range or Matrix. A Matrix is read row by row.
---@return Vector|nil # Nil if the container holds no number.
---@return integer # How many entries were skipped for not being numbers.
---@overload fun(named: { container?: any }): Vector|nil, integer
function std.tovector(container) end

--- The sum of a square Matrix's diagonal.
---@param A Matrix|table|Vector|Array|Range A square Matrix, or a list of its rows. Also named m.
---@return number # The trace, which is also the sum of the eigenvalues.
---@overload fun(named: { A?: Matrix|table|Vector|Array|Range }): number
function std.trace(A) end

--- The transpose of a Matrix, or a Vector turned between column and row, as a copy.
---@param arg Matrix|Vector|table|Array|Range What to transpose. A list of numbers counts as a column.
---@return Vector|Matrix # Of the same kind as arg.
---@overload fun(named: { arg?: Matrix|Vector|table|Array|Range }): Vector|Matrix
function std.trans(arg) end

--- The area under samples, or under a function, by the trapezoidal rule.
---@param f function A function of one number.
---@param a number The lower limit. Must be finite.
---@param b number The upper limit. Must be finite.
---@param inter? integer The number of intervals. Must be at least 1 and at most 100000000. Default 100.
---@return number # The area, in which parts below zero count as negative.
---@overload fun(f: function, v1: Vector|table|Array|Range): number
---@overload fun(v1: Vector|table|Array|Range, v2: Vector|table|Array|Range): number
---@overload fun(named: { f?: function, v1?: Vector|table|Array|Range, v2?: Vector|table|Array|Range, a?: number, b?: number, inter?: integer }): number
function std.trapz(f, a, b, inter) end

--- A chart's trendline, as a value that can be called and that prints its equation.
---@param chart? integer The default is the held or newest chart. Optional. Also named id.
---@param series? integer|string Its place or name. The default is the first with a trendline. Optional.
---@return table # It also holds type, coefficients and rsquared.
---@overload fun(named: { chart?: integer, series?: integer|string }): table
function std.trendline(chart, series) end

--- Holds `tovector`, `tomatrix`, `toarray` and `tokenize`, as `std` does.
---@class std.util
---@field [any] any
std.util = {}

--- Another name for `std.toarray`.
---@param ... any The arguments of that function.
function std.util.toarray(...) end

--- Another name for `std.tokenize`.
---@param ... any The arguments of that function.
function std.util.tokenize(...) end

--- Another name for `std.tomatrix`.
---@param ... any The arguments of that function.
function std.util.tomatrix(...) end

--- Another name for `std.tovector`.
---@param ... any The arguments of that function.
function std.util.tovector(...) end

--- The variance of a sample or of a population.
---@param container any The numbers, in a table, Vector, Matrix, Array or Range. Empty cells are left out. Also named x, v.
---@param choice? "s"|"p" "s" divides by n - 1, for a sample; "p" by n, for a population. One of "s", "p". Default "s". Also named str.
---@return number # In the unit of the data, squared.
---@overload fun(named: { container?: any, choice?: "s"|"p" }): number
function std.var(container, choice) end

--- Writes columns to a CSV, TSV or xlsx file, as its extension says.
---
--- Numbers are written in full, and NaN as an empty cell. Text cannot become a formula in a spreadsheet.
---@param path string The file to create or replace.
---@param data table|Matrix|Vector|Array|Range Columns by name, a list of Vectors and Arrays, a list of rows, a Matrix, a Range or one column.
---@param names? string[] The header. For columns by name it picks and orders them; the default is all, sorted. Optional.
---@param options? table delimiter and decimal ("." or ","). Optional.
---@overload fun(named: { path?: string, data?: table|Matrix|Vector|Array|Range, names?: string[], options?: table })
function std.writetable(path, data, names, options) end

--- A Vector of zeros, or with two sizes a Matrix.
---@param rows integer The number of rows, or the Vector's length. Must be at least 0. Also named n.
---@param cols? integer The number of columns. Must be at least 0. Optional.
---@return Vector|Matrix # A column Vector unless cols is given.
---@overload fun(named: { rows?: integer, cols?: integer }): Vector|Matrix
function std.zeros(rows, cols) end

--- A vector with the parts x and y.
---
--- The parts can be read and set by name or by number. `+`, `-`, `*` and `/` work part by part, with another vec2 or a
--- number, and `==` compares the parts. A list of 2 numbers serves wherever a vec2 is an argument.
---@class vec2
---@overload fun(x?: number, y?: number): vec2
---@overload fun(named: { x?: number, y?: number }): vec2
vec2 = {}

--- The angle to another vector, from 0 to pi radians.
---@param other vec2 The other direction, of any length.
---@return number # In radians, with no sign.
---@overload fun(self: vec2, named: { other?: vec2 }): number
function vec2:angleBetween(other) end

--- The z part of the cross product.
---@param other vec2 The right operand.
---@return number # Positive if other lies anticlockwise from this vector.
---@overload fun(self: vec2, named: { other?: vec2 }): number
function vec2:cross(other) end

--- The distance to another point.
---@param other vec2 The other point.
---@return number # The length of their difference.
---@overload fun(self: vec2, named: { other?: vec2 }): number
function vec2:distance(other) end

--- The dot product.
---@param other vec2 The right operand.
---@return number # 0 if the two are at right angles.
---@overload fun(self: vec2, named: { other?: vec2 }): number
function vec2:dot(other) end

--- A point on the line to another.
---@param other vec2 The other point.
---@param t number 0 gives this point and 1 the other.
---@return vec2 # The point at t, which is beyond the ends if t is outside 0 to 1.
---@overload fun(self: vec2, named: { other?: vec2, t?: number }): vec2
function vec2:lerp(other, t) end

--- The unit vector in the same direction.
---@return vec2 # A new vector of length 1.
function vec2:normalized() end

--- The parts, as separate numbers.
---@return number # x.
---@return number # y.
function vec2:unpack() end

--- A vector with the parts x, y and z.
---
--- The parts can be read and set by name or by number. `+`, `-`, `*` and `/` work part by part, with another vec3 or a
--- number, and `==` compares the parts. A list of 3 numbers serves wherever a vec3 is an argument.
---@class vec3
---@overload fun(x?: number, y?: number, z?: number): vec3
---@overload fun(named: { x?: number, y?: number, z?: number }): vec3
vec3 = {}

--- The angle to another vector, from 0 to pi radians.
---@param other vec3 The other direction, of any length.
---@return number # In radians, with no sign.
---@overload fun(self: vec3, named: { other?: vec3 }): number
function vec3:angleBetween(other) end

--- The cross product, by the right-hand rule.
---@param other vec3 The right operand.
---@return vec3 # At right angles to both, and as long as the area of their parallelogram.
---@overload fun(self: vec3, named: { other?: vec3 }): vec3
function vec3:cross(other) end

--- The distance to another point.
---@param other vec3 The other point.
---@return number # The length of their difference.
---@overload fun(self: vec3, named: { other?: vec3 }): number
function vec3:distance(other) end

--- The dot product.
---@param other vec3 The right operand.
---@return number # 0 if the two are at right angles.
---@overload fun(self: vec3, named: { other?: vec3 }): number
function vec3:dot(other) end

--- A point on the line to another.
---@param other vec3 The other point.
---@param t number 0 gives this point and 1 the other.
---@return vec3 # The point at t, which is beyond the ends if t is outside 0 to 1.
---@overload fun(self: vec3, named: { other?: vec3, t?: number }): vec3
function vec3:lerp(other, t) end

--- The unit vector in the same direction.
---@return vec3 # A new vector of length 1.
function vec3:normalized() end

--- The parts, as separate numbers.
---@return number # x.
---@return number # y.
---@return number # z.
function vec3:unpack() end
