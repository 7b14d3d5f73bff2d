-- Left alone, Lua's collector lets dead Vectors take several times the memory of live ones.
local plugin = ...

-- Most Vectors die young, and this frees them without a walk through everything else.
collectgarbage("generational")

--- Collecting takes time in proportion to the heap, so it waits until this share of that is new.
local SHARE = 0.25

local kilobytesSince = 0

plugin.native.beforeLargeAllocation(function(bytes)
  kilobytesSince = kilobytesSince + bytes / 1024
  if collectgarbage("isrunning") and kilobytesSince >= SHARE * collectgarbage("count") then
    kilobytesSince = 0
    collectgarbage()
  end
end)
