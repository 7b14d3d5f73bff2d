test("models past the documented limits are refused before any work", function()
  local many = std.sequence(1, 2001)
  local _, groups = std.anova(std.rand(2, 1001))
  for _, case in ipairs({
    { "at most 200", std.polyfit, many, many, 201 },
    { "at most 200", std.lm, many, many, true, 0.05, 201 },
    { "at most 2000 coefficients", std.lm, many, std.zeros(2001, 2000) },
    { "at most 500 parameters", std.nlinfit, print, many, many, std.ones(501) },
    { "at most 1000 groups", std.anova.tukey, groups },
    { "at most 1000 levels", std.anova2, many, many, many },
  }) do
    check.fails(function()
      case[2](table.unpack(case, 3))
    end, case[1])
  end
end)
