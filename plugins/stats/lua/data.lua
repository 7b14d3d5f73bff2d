-- Turns what users pass as data into checked Vectors.
local plugin = ...

local fail, typeName = plugin.fail, plugin.typeName
local convertToVector = plugin.metatable("Vector").__convert
local convertToMatrix = plugin.metatable("Matrix").__convert

local data = {}

local function hook(container, name)
  local meta = debug.getmetatable(container)
  return meta and rawget(meta, name)
end

--- Every number of a container, without a Range's empty cells. A Vector or a Matrix is returned as it is, so
--- do not change the result.
---@param container table|userdata
---@param name string What messages call it.
---@return Vector|Matrix
function data.numbers(container, name)
  local kind = typeName(container)
  if kind == "Vector" or kind == "Matrix" then
    return container
  end
  if hook(container, "__tovector") then
    local numbers, skipped = hook(container, "__tovector")(container)
    if numbers and skipped == 0 then
      return numbers
    end
  end
  return convertToVector(container, name) or fail("%s must be a container of numbers", name)
end

--- Data whose rows pair with those of other data, so an empty cell is NaN. Several columns make a Matrix.
---@param container table|userdata
---@param name string
---@return Vector|Matrix
function data.rows(container, name)
  local kind = typeName(container)
  if kind == "Vector" or kind == "Matrix" then
    return container
  end
  local matrix = convertToMatrix(container, name)
  if matrix and kind ~= "table" and math.min(matrix:nrows(), matrix:ncols()) == 1 then
    return std.reshape(matrix, #matrix)
  end
  return matrix or data.numbers(container, name)
end

--- The numbers of rows and of columns. A Vector is one column.
---@param values Vector|Matrix
---@return integer, integer
function data.size(values)
  if typeName(values) == "Matrix" then
    return values:nrows(), values:ncols()
  end
  return #values, 1
end

--- As `numbers`, with a Matrix read row by row.
---@param container table|userdata
---@param name string
---@return Vector
function data.vector(container, name)
  local numbers = data.numbers(container, name)
  return typeName(numbers) == "Matrix" and std.reshape(numbers, #numbers) or numbers
end

---@param values Vector|Matrix
---@param name string
---@param fewest integer
function data.needAtLeast(values, name, fewest)
  if #values == 0 and fewest > 0 then
    fail("%s is empty", name)
  elseif #values < fewest then
    fail("%s needs at least %d values, got %d", name, fewest, #values)
  end
end

---@param x Vector|Matrix
---@param y Vector|Matrix
---@param xName string
---@param yName string
function data.needSameSize(x, y, xName, yName)
  if #x ~= #y then
    fail("%s has %d values, but %s has %d", xName, #x, yName, #y)
  end
end

--- Refuses NaN and infinities, and says where the first is.
---@param values Vector|Matrix
---@param name string
function data.needFinite(values, name)
  local position = plugin.wasm.models.findUnusable(values, true)
  if position == 0 then
    return
  end
  local place, value
  if typeName(values) == "Matrix" then
    local row, col = (position - 1) // values:ncols() + 1, (position - 1) % values:ncols() + 1
    place, value = string.format("row %d, column %d", row, col), values[row][col]
  else
    place, value = "entry " .. position, values[position]
  end
  if value ~= value then
    fail("%s of %s is NaN; std.dropnan drops incomplete rows", place, name)
  end
  fail("%s of %s is infinite", place, name)
end

--- The data of a test or a model: a Vector of finite numbers, which may be the caller's own.
---@param container table|userdata
---@param name string
---@param fewest? integer The default is 1.
---@return Vector
function data.sample(container, name, fewest)
  local values = data.vector(container, name)
  data.needAtLeast(values, name, fewest or 1)
  data.needFinite(values, name)
  return values
end

local function columnsOf(grid)
  local columns = {}
  for j = 1, grid:ncols() do
    columns[j] = typeName(grid) == "Matrix" and grid({}, j) or grid:subrange(1, j, grid:nrows(), 1)
  end
  return columns
end

local function membersOf(list)
  local keys, members = {}, {}
  for key in pairs(list) do
    keys[#keys + 1] = key
  end
  table.sort(keys, function(a, b)
    if math.type(a) and math.type(b) then
      return a < b
    end
    return tostring(a) < tostring(b)
  end)
  for i, key in ipairs(keys) do
    members[i] = list[key]
  end
  return members
end

--- Two or more samples: given one by one, as a table of them, or as the columns of a Matrix or a Range.
---@param ... table|userdata
---@return Vector[]
function data.groups(...)
  local groups = { ... }
  for i = 1, select("#", ...) do
    if groups[i] == nil then
      fail("group %d is nil", i)
    end
  end
  if #groups == 1 and typeName(groups[1]) == "table" and not math.type((select(2, next(groups[1])))) then
    groups = membersOf(groups[1])
  end
  if #groups == 1 and (typeName(groups[1]) == "Matrix" or typeName(groups[1]) == "Range") then
    groups = columnsOf(groups[1])
  end
  if #groups < 2 then
    fail("at least 2 groups are needed, got %d", #groups)
  end
  for i, group in ipairs(groups) do
    groups[i] = data.sample(group, "group " .. i)
  end
  return groups
end

--- Vectors end to end, as a new one.
---@param vectors Vector[]
---@return Vector
function data.join(vectors)
  return plugin.native.join(vectors)
end

--- Ranks from 1; tied values share the mean of their ranks.
---@param values Vector Without NaN.
---@return Vector ranks
---@return Vector ties The size t of each set of two or more equal values.
---@return number correction The sum of t³ - t.
function data.ranks(values)
  local ranks, ties = Vector.new(#values), Vector.new(#values // 2)
  ties:resize(plugin.wasm.models.midRanks(values, ranks, ties))
  local correction = 0.0
  for i = 1, #ties do
    correction = correction + ties[i] ^ 3 - ties[i]
  end
  return ranks, ties, correction
end

return data
