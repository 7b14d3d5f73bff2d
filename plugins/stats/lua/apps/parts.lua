-- Tables, notes and plots that several apps' reports share.
local parts = {}

local RELATIONS = { ["two.sided"] = "≠", less = "<", greater = ">" }

--- The headings of an interval's two limits.
---@param confidence number In percent.
---@return string, string
function parts.limits(confidence)
  return ("%.10g%% lower"):format(confidence), ("%.10g%% upper"):format(confidence)
end

--- `finding` is what a small p-value is evidence of.
---@param p number
---@param finding string
---@param confidence? number In percent. The default is 95.
---@return string
function parts.verdict(p, finding, confidence)
  local level = 100 - (confidence or 95)
  local strength = p < level / 100 and "evidence" or "not enough evidence"
  return ("At the %.10g%% level there is %s that %s."):format(level, strength, finding)
end

--- Adds to a report its p-value, the hypotheses about a quantity, and the verdict on them.
---@param report table
---@param p number
---@param quantity string
---@param value number
---@param input { alternative: string, confidence: number? }
---@return table report
function parts.conclude(report, p, quantity, value, input)
  local alternative = ("%s %s %.15g"):format(quantity, RELATIONS[input.alternative], value)
  report.pvalue, report.conclusion = p, parts.verdict(p, "the " .. alternative, input.confidence)
  report.notes = report.notes or {}
  table.insert(
    report.notes,
    1,
    ("Null hypothesis: %s = %.15g. Alternative: %s."):format(quantity, value, alternative)
  )
  return report
end

--- Each sample's size, mean and spread.
---@param found Samples
---@return table
function parts.means(found)
  local rows = {}
  for i, values in ipairs(found.values) do
    local stdev = #values > 1 and std.stdev(values)
    rows[i] =
      { found.names[i], #values, std.mean(values), stdev or "", stdev and stdev / math.sqrt(#values) or "" }
  end
  return { title = "Samples", columns = { "Sample", "n", "Mean", "SD", "SE mean" }, rows = rows }
end

--- Each sample's size and median.
---@param found Samples
---@return table
function parts.medians(found)
  local rows = {}
  for i, values in ipairs(found.values) do
    rows[i] = { found.names[i], #values, std.median(values) }
  end
  return { title = "Samples", columns = { "Sample", "n", "Median" }, rows = rows }
end

--- A report's `plot`: a box for each sample, and a line at the assumed value if there is one.
---@param found Samples
---@param assumed? number
---@return fun(title: string)
function parts.boxplot(found, assumed)
  return function(title)
    local chart = std.figure({ title = title, xlabel = found.factor, ylabel = found.response })
    std.boxplot({ x = found.values, labels = found.names, chart = chart })
    if assumed then
      std.refline({ y = assumed, label = ("Assumed: %g"):format(assumed), chart = chart })
    end
  end
end

---@param values Vector
---@param name string
function parts.qqplot(values, name)
  local chart = std.figure({ title = "Normal Q-Q plot: " .. name, xlabel = "Normal quantile", ylabel = name })
  std.qqnorm({ x = values, chart = chart })
end

return parts
