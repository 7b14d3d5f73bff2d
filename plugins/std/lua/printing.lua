-- How containers show themselves, and the `pairs` that they share.
local plugin = ...

local format, concat = string.format, table.concat

--- A container with more entries than this shows only its edges.
local MOST_SHOWN = 10000
local EDGE = 5
local GAP = "..."
local SHAPE_NAMES = { col = "COL", row = "ROW", lnk = "LINK" }

local printing = {}

--- With six significant digits. NaN has no sign, whatever its bits.
---@param x number
---@return string
function printing.number(x)
  return x ~= x and "nan" or format("%g", x)
end

--- What `show` gives for each position that is shown, with GAP for those left out.
local function visible(count, abridged, show)
  local texts = {}
  local skips = abridged and count > 2 * EDGE
  for i = 1, skips and EDGE or count do
    texts[i] = show(i)
  end
  if skips then
    texts[#texts + 1] = GAP
    for i = count - EDGE + 1, count do
      texts[#texts + 1] = show(i)
    end
  end
  return texts
end

--- A list's entries on one line.
---@param count integer
---@param show fun(i: integer): string
---@return string
function printing.line(count, show)
  local abridged = count > MOST_SHOWN
  return concat(visible(count, abridged, show), " ") .. (abridged and format(" (%d entries)", count) or "")
end

local function showVector(vector)
  local line = printing.line(#vector, function(i)
    return printing.number(vector[i])
  end)
  return (#vector > 0 and line or "(empty)") .. " " .. SHAPE_NAMES[vector:shape()]
end

local function showMatrix(matrix)
  local abridged, widths = #matrix > MOST_SHOWN, {}
  local rows = visible(matrix:nrows(), abridged or #matrix == 0, function(i)
    local cells = visible(matrix:ncols(), abridged, function(j)
      return printing.number(matrix(i, j))
    end)
    for j, cell in ipairs(cells) do
      widths[j] = math.max(widths[j] or 0, #cell)
    end
    return cells
  end)
  for i, cells in ipairs(rows) do
    if cells ~= GAP then
      for j, cell in ipairs(cells) do
        cells[j] = string.rep(" ", widths[j] - #cell) .. cell
      end
      rows[i] = concat(cells, " ")
    end
  end
  if abridged or #matrix == 0 then
    rows[#rows + 1] = format("(%d×%d)", matrix:nrows(), matrix:ncols())
  end
  return concat(rows, "\n")
end

for name, show in pairs({ Vector = showVector, Matrix = showMatrix }) do
  local meta = plugin.metatable(name)
  local step = meta.next
  meta.__tostring = show
  function meta.__pairs(container)
    return step, container, nil
  end
end

return printing
