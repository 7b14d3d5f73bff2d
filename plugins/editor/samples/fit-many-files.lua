-- Fits first-order decay, c = c0 exp(-k t), to each of twenty CSV files. Press Run.

local RUNS = 20

local function fileOf(run)
  return string.format("decay-sample-%02d.csv", run)
end

--- Makes up a run's measurements, so that there is something to read.
local function simulate(run)
  local file = assert(io.open(fileOf(run), "w"))
  file:write("minutes,concentration\n")
  for t = 0, 30, 3 do
    local noise = 1 + 0.04 * (math.random() - 0.5)
    file:write(string.format("%d,%.4f\n", t, 10 * math.exp(-(0.05 + 0.005 * run) * t) * noise))
  end
  file:close()
end

--- The two columns of a file, without its heading.
--- path: string
--- return: Vector, the times
--- return: Vector, the concentrations
local function readRun(path)
  local times, concentrations = {}, {}
  for line in io.lines(path) do
    local t, c = line:match("^([%d.]+),([%d.]+)")
    if t then
      times[#times + 1], concentrations[#times + 1] = tonumber(t), tonumber(c)
    end
  end
  return std.tovector(times), std.tovector(concentrations)
end

math.randomseed(1)
print(string.format("%-20s %6s %9s %10s", "file", "c0", "k (1/min)", "half-life"))
for run = 1, RUNS do
  simulate(run)
  local fit = std.expfit(readRun(fileOf(run)))
  local c0, k = fit[1], -fit[2]
  print(string.format("%-20s %6.2f %9.4f %10.2f", fileOf(run), c0, k, math.log(2) / k))
  os.remove(fileOf(run))
end
