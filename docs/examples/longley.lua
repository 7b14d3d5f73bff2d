-- Fits Longley's employment data, a classic test of least squares, and compares the result with NIST's values.
-- Longley.dat is from NIST's Statistical Reference Datasets (US government work, public domain).
-- Run it in the folder that holds that file, or give the file's path: retort run longley.lua [FILE]
local file = assert(io.open(arg and arg[1] or "Longley.dat"))
local text = file:read("a")
file:close()

-- The observations follow the last line that starts with "Data:". Each is y and then six predictors.
local rows, y = {}, {}
for line in assert(text:match(".*\nData:[^\n]*(.*)"), "the file has no Data: line"):gmatch("%S[^\r\n]*") do
  local row = {}
  for field in line:gmatch("%S+") do
    table.insert(row, tonumber(field) or error("not a number: " .. field))
  end
  table.insert(y, row[1])
  row[1] = 1 -- The intercept's column takes the place of y.
  table.insert(rows, row)
end

local coefficients = std.solve(rows, y)

print(string.format("%-4s%22s%22s", "", "fitted", "certified"))
for index, certified in text:gmatch("\n%s*B(%d)%s+(%S+)") do
  print(string.format("B%-3d%22.15g%22.15g", index, coefficients[index + 1], certified))
end
