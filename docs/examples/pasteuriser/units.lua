local iup = require("iuplua")

function std.app.PasteurisationUnits()
  local time, temperature = std.gui.gridtext({ name = "time" }), std.gui.gridtext({ name = "temperature" })
  local reference = std.gui.numtext({ min = 50, max = 90, value = 60 })
  local z = std.gui.numtext({ min = 1, max = 30, value = 6.94 })
  local output = std.gui.frmOutput()
  local calculate = iup.button({ title = "Calculate", name = "calculate" })

  local function form(...)
    return iup.gridbox({ numdiv = 2, homogeneouscol = "YES", cgaplin = 10, cgapcol = 5, ... })
  end
  local profile = iup.vbox({
    form(
      iup.label({ title = "Time (min):" }),
      time,
      iup.label({ title = "Temperature (°C):" }),
      temperature
    ),
    iup.space({ size = "x5" }),
    output,
    tabtitle = "Profile",
  })
  local kinetics = form(iup.label({ title = "Reference (°C):" }), reference, iup.label({ title = "z:" }), z)
  kinetics.tabtitle = "Kinetics"
  local body = iup.vbox({ iup.tabs({ profile, kinetics }), iup.hbox({ iup.fill({}), calculate }) })
  local dialog = iup.dialog({ body, title = "Pasteurisation units" })

  local function numbersIn(box)
    return std.tovector(Range.new(std.activeworkbook(), box.value))
  end

  function calculate.action()
    if time.value == "" or temperature.value == "" then
      return iup.Message("Pasteurisation units", "Select the times and the temperatures first.")
    end
    local minutes, degrees = numbersIn(time), numbersIn(temperature)
    local rates = 10 ^ ((degrees - tonumber(reference.value)) / tonumber(z.value))
    local place = output:GetRange() or std.appendworksheet():range("A1")
    local sheet, corner = place:parent(), place:coords()
    sheet[corner.r][corner.c] = { value = "Units", weight = "bold" }
    sheet[corner.r][corner.c + 1] = std.cumtrapz(minutes, rates)[#minutes]
    return iup.CLOSE
  end

  dialog:show()
end

function std.app.AboutUnits()
  iup.Message("Pasteurisation units", "One unit is the effect of a minute at 60 °C.")
end
