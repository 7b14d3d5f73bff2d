-- Fits first-order decay, c = c0 exp(-k t), to each of twenty CSV files. Press Run.

--- minutes: number
--- b: Vector, c0 and k
local function decay(minutes, b)
  return b[1] * math.exp(-b[2] * minutes)
end

-- Makes up the measurements. For your own, drop the files on Files and delete this loop.
std.seed(1)
for run = 1, 20 do
  local minutes = std.linspace(0, 30, 11)
  local concentration = 10 * std.exp(-(0.05 + 0.005 * run) * minutes) + std.rnorm(11, 0, 0.05)
  std.writetable("decay-sample-" .. run .. ".csv", { minutes, concentration }, { "minutes", "concentration" })
end

print(string.format("%-20s %6s %9s %9s", "file", "c0", "k (1/min)", "SE of k"))
for _, path in ipairs(std.listfiles("decay-sample-*.csv")) do
  local data = std.readtable(path)
  local b, fit = std.nlinfit({ f = decay, x = data.minutes, y = data.concentration, b0 = { 10, 0.1 } })
  print(string.format("%-20s %6.2f %9.4f %9.4f", path, b[1], b[2], fit.SE[2]))
end
