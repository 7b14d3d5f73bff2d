-- A dialog with every kind of widget. Its callbacks note what they are given in `heard`.
require("iuplua")

local notes = {}

function _G.heard()
  local text = table.concat(notes, "; ")
  notes = {}
  return text
end

local function noting(name)
  return function(_, ...)
    notes[#notes + 1] = table.concat({ name, ... }, " ")
  end
end

local w = {}
_G.w = w
w.search = std.gui.initvaltext({ value = "Search", expand = "HORIZONTAL", valuechanged_cb = noting("typed") })
w.foods = iup.list({ "Milk", "<b>Cream</b>", "Whey", expand = "YES", action = noting("food") })
w.side = iup.list({ "less", "greater", dropdown = "YES", value = 1, action = noting("side") })
w.pooled = iup.toggle({ title = "Pooled", tip = "Equal variances", action = noting("pooled") })
w.wet, w.dry = iup.toggle({ title = "Wet", action = noting("wet") }), iup.toggle({ title = "Dry" })
w.digits = iup.text({})
w.result = iup.text({ readonly = "YES", multiline = "YES", wordwrap = "YES", expand = "HORIZONTAL" })
w.go = iup.button({ title = "Go", size = "50x", action = noting("go") })
w.logo = iup.label({ image = iup.imagergb({ width = 2, height = 1, pixels = { 255, 0, 0, 0, 0, 255 } }) })

function w.digits.action(_, _, text)
  return text:find("%D") and iup.IGNORE or iup.DEFAULT
end

function w.foods.button_cb(_, button, pressed)
  if button == iup.BUTTON3 and pressed == 0 then
    iup.menu({ iup.item({ title = "Rename", action = noting("rename") }) }):popup(iup.MOUSEPOS, iup.MOUSEPOS)
  end
end

w.options = iup.vbox({
  iup.gridbox({
    iup.label({ title = "Side:" }),
    w.side,
    iup.label({ title = "Digits:" }),
    w.digits,
    numdiv = 2,
  }),
  w.pooled,
  iup.frame({ iup.radio({ iup.hbox({ w.wet, w.dry }) }), title = "Basis" }),
  iup.label({ title = "Result" }),
  w.result,
  iup.hbox({ iup.label({ title = "Speed" }), iup.val({}), iup.progressbar({ value = 0.4 }) }),
  tabtitle = "Options",
})
local tabs =
  iup.tabs({ iup.vbox({ w.search, iup.label({ title = "Foods" }), w.foods, tabtitle = "Find" }), w.options })

function tabs.tabchange_cb(_, new, old)
  noting("tab")(nil, new.tabtitle, old.tabtitle)
end

local file = iup.menu({ iup.item({ title = "Export", action = noting("export") }), iup.separator({}) })
w.dialog = iup.dialog({
  iup.vbox({ tabs, iup.hbox({ w.logo, iup.fill({}), w.go }) }),
  title = "Every widget",
  margin = "4x4",
  menu = iup.menu({ iup.submenu({ file, title = "File" }) }),
  close_cb = noting("close"),
})
w.dialog:show()
