-- A run is itself a coroutine, which yields WAIT to wait for JavaScript. This hides that from user code
-- and passes WAIT up through the user's own coroutines.
local kernel, system = ...

local create, resume, yield, close = coroutine.create, coroutine.resume, coroutine.yield, coroutine.close
local running, isyieldable, status = coroutine.running, coroutine.isyieldable, coroutine.status
local xpcall, error, type, rawequal = xpcall, error, type, rawequal

local WAIT = {}
local runThreads = setmetatable({}, { __mode = "k" })

kernel.WAIT = WAIT

--- The body of every run.
function kernel.guarded(fn, ...)
  runThreads[running()] = true
  kernel.trace = nil
  return xpcall(fn, kernel.describeError, ...)
end

local function relay(thread, ok, ...)
  if not ok then
    system.propagateEnding()
  elseif rawequal((...), WAIT) then
    -- If this thread cannot wait either, the early resume raises that in the one that asked.
    if isyieldable() then
      yield(WAIT)
    end
    return relay(thread, resume(thread))
  end
  return ok, ...
end

local function unwrap(thread, ok, ...)
  if ok then
    return ...
  end
  if status(thread) == "dead" then
    close(thread)
  end
  error((...), 0)
end

local library = coroutine

function library.resume(thread, ...)
  if type(thread) ~= "thread" then
    kernel.fail("bad argument #1 to 'resume' (coroutine expected, got %s)", type(thread))
  end
  return relay(thread, resume(thread, ...))
end

function library.wrap(fn)
  if type(fn) ~= "function" then
    kernel.fail("bad argument #1 to 'wrap' (function expected, got %s)", type(fn))
  end
  local thread = create(fn)
  return function(...)
    return unwrap(thread, relay(thread, resume(thread, ...)))
  end
end

function library.yield(...)
  if runThreads[running()] then
    kernel.fail("attempt to yield from outside a coroutine")
  end
  return yield(...)
end

function library.running()
  local thread, isMain = running()
  return thread, isMain or runThreads[thread] == true
end

function library.isyieldable(thread)
  thread = thread or running()
  return not runThreads[thread] and isyieldable(thread)
end
