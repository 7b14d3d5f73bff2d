-- F5 runs the script, and Ctrl+Enter only the selection or the line.
local times = std.linspace(0, 10, 6)

-- Comments that start with three dashes become help. Rest the pointer on `cooled` below.

--- The temperature of a drink in a room at 20 °C.
--- minutes: Vector, since it was poured
--- return: Vector
local function cooled(minutes)
  return 20 + 70 * std.exp(-0.08 * minutes)
end

print(cooled(times))

-- Try these on a new line:
--   cooled(times):        lists a Vector's methods
--   std.linspace{         lists the named arguments; F1 on a name opens its help
--   print(tims[1])        fails, and the error leads back to the line
--   while true do end     never ends, until you press Stop
