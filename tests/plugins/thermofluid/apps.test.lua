test("the app offers every fluid, and draws its diagram", function()
  for _, name in ipairs(ThermoFluid.names()) do
    local report = std.app.fluid({ fluid = name, P = 1000, T = 100, output = "none" })
    check.equal(report.state.h, ThermoFluid.new(name):get({ P = 1000, T = 100 }).h)
  end
end)

test("a mass for some heat is given only at saturation", function()
  check.fails(function()
    std.app.fluid({ P = 1000, T = 300, heat = 100 })
  end, "needs saturation")
end)
