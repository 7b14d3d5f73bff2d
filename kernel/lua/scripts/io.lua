-- Lua's io and the file functions of os, on the shell's file service. An open file is held in memory, and is
-- written back when it is flushed, closed or collected, and at the end of each run.
local kernel, system = ...

local sub, find, match, format, rep = string.sub, string.find, string.match, string.format, string.rep
local concat, pack, unpack, mathType = table.concat, table.pack, table.unpack, math.type
local type, select, pcall, pairs, tostring, tonumber = type, select, pcall, pairs, tostring, tonumber
local setmetatable, getmetatable, max, random, time =
  setmetatable, getmetatable, math.max, math.random, os.time
local fail = kernel.fail

local NO_SUCH_FILE, BAD_DESCRIPTOR = 2, 9
--- Written text goes to the file once this many pieces are waiting.
local PIECES_PER_FLUSH = 65536

local File = {}
local meta = { __index = File, __name = "FILE*" }
local unflushed = {}

--- Calls the file service, and returns its failure as Lua's io does.
local function attempt(fn, ...)
  local ok, result = pcall(fn, ...)
  if ok then
    return result or true
  end
  return nil, match(result, "^[^\n]-:%d+: (.*)") or result, NO_SUCH_FILE
end

local function newFile(fields)
  fields.content, fields.position, fields.pieces = fields.content or "", 0, {}
  return setmetatable(fields, meta)
end

local function checkOpen(file)
  if getmetatable(file) ~= meta then
    fail("a file was expected, got %s; call its methods with a colon", type(file))
  elseif file.closed then
    fail("attempt to use a closed file")
  end
end

--- Moves what has been written into the content and the stored file.
local function flush(file)
  if #file.pieces == 0 then
    return true
  end
  local text = concat(file.pieces)
  file.pieces, unflushed[file] = {}, nil
  if file.appends or file.position == #file.content then
    file.content = file.content .. text
    file.position = #file.content
    if file.path then
      return attempt(system.appendFile, file.path, text)
    end
    return true
  end
  local before = sub(file.content, 1, file.position)
  file.content = before
    .. rep("\0", file.position - #before)
    .. text
    .. sub(file.content, file.position + #text + 1)
  file.position = file.position + #text
  if file.path then
    return attempt(system.writeFile, file.path, file.content)
  end
  return true
end

--- Reads more of standard input. False when there is no more, or the file is not standard input.
local function refill(file)
  local more = file.isInput and system.readInput()
  if more then
    file.content, file.position = sub(file.content, file.position + 1) .. more, 0
  end
  return more
end

local function take(file, count)
  local text = sub(file.content, file.position + 1, file.position + count)
  file.position = file.position + #text
  return text
end

local function readLine(file, keepEnd)
  local stop
  repeat
    stop = find(file.content, "\n", file.position + 1, true)
  until stop or not refill(file)
  if not stop and file.position >= #file.content then
    return nil
  end
  local line = take(file, (stop or #file.content) - file.position)
  return (stop and not keepEnd) and sub(line, 1, -2) or line
end

local function readNumber(file)
  while not find(file.content, "^%s*%S+%s", file.position + 1) do
    if not refill(file) then
      break
    end
  end
  local content = file.content
  local start = match(content, "^%s*()", file.position + 1)
  local hex = match(content, "^[+-]?0[xX]%x*%.?%x*()", start)
  local stop = hex or match(content, "^[+-]?%d*%.?%d*()", start)
  stop = match(content, hex and "^[pP][+-]?%d*()" or "^[eE][+-]?%d*()", stop) or stop
  file.position = stop - 1
  return tonumber(sub(content, start, stop - 1))
end

local function readOne(file, how)
  local letter = type(how) == "string" and match(how, "^%*?(.)")
  if letter == "l" or letter == "L" then
    return readLine(file, letter == "L")
  elseif letter == "n" then
    return readNumber(file)
  elseif letter ~= "a" and type(how) ~= "number" then
    fail("bad argument to 'read' (invalid format)")
  end
  while letter == "a" or #file.content - file.position < max(how, 1) do
    if not refill(file) then
      break
    end
  end
  if letter == "a" then
    return take(file, #file.content)
  end
  return file.position < #file.content and take(file, how) or nil
end

function File:read(...)
  checkOpen(self)
  if not self.reads then
    return nil, "Bad file descriptor", BAD_DESCRIPTOR
  end
  flush(self)
  if select("#", ...) == 0 then
    return readLine(self, false)
  end
  local results = pack(...)
  for i = 1, results.n do
    results[i] = readOne(self, results[i])
    if results[i] == nil then
      return unpack(results, 1, i)
    end
  end
  return unpack(results, 1, results.n)
end

function File:write(...)
  checkOpen(self)
  if not self.writes then
    return nil, "Bad file descriptor", BAD_DESCRIPTOR
  end
  local pieces = self.pieces
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    if type(value) == "number" then
      value = format(mathType(value) == "integer" and "%d" or "%.14g", value)
    elseif type(value) ~= "string" then
      fail("bad argument #%d to 'write' (string expected, got %s)", i, type(value))
    end
    if self.stream then
      system.write(self.stream, value)
    else
      pieces[#pieces + 1] = value
      unflushed[self] = true
    end
  end
  if #pieces >= PIECES_PER_FLUSH then
    return self:flush()
  end
  return self
end

function File:flush()
  checkOpen(self)
  local ok, message, code = flush(self)
  if ok then
    return self
  end
  return nil, message, code
end

function File:seek(whence, offset)
  checkOpen(self)
  flush(self)
  local origin = ({ set = 0, cur = self.position, ["end"] = #self.content })[whence or "cur"]
  if not origin then
    fail("bad argument #1 to 'seek' (invalid option '%s')", tostring(whence))
  elseif origin + (offset or 0) < 0 then
    return nil, "Invalid argument", 22
  end
  self.position = origin + (offset or 0)
  return self.position
end

function File:setvbuf()
  checkOpen(self)
  return true
end

function File:close()
  checkOpen(self)
  if self.stream or self.isInput then
    return nil, "cannot close standard file"
  end
  local results = pack(flush(self))
  self.closed, self.content = true, ""
  return unpack(results, 1, results.n)
end

local function lineReader(file, closeAtEnd, ...)
  local formats = pack(...)
  local function checked(first, ...)
    if first == nil and closeAtEnd then
      file:close()
    end
    return first, ...
  end
  return function()
    return checked(file:read(unpack(formats, 1, formats.n)))
  end
end

function File:lines(...)
  checkOpen(self)
  return lineReader(self, false, ...)
end

function meta:__close()
  if not self.closed then
    self:close()
  end
end

function meta:__tostring()
  return self.closed and "file (closed)" or format("file (%p)", self)
end

local library = {
  stdin = newFile({ reads = true, isInput = true }),
  stdout = newFile({ writes = true, stream = "stdout" }),
  stderr = newFile({ writes = true, stream = "stderr" }),
}
local defaults = { r = library.stdin, w = library.stdout }

function library.open(path, mode)
  local base, plus = match(mode or "r", "^([rwa])(%+?)b?$")
  if type(path) ~= "string" then
    fail("bad argument #1 to 'open' (string expected, got %s)", type(path))
  elseif not base then
    fail("bad argument #2 to 'open' (invalid mode)")
  end
  local reads = base == "r" or plus == "+"
  local result, message, code = true, nil, nil
  if base ~= "r" then
    result, message, code = attempt(base == "w" and system.writeFile or system.appendFile, path, "")
  end
  if result and reads then
    result, message, code = attempt(system.readFile, path)
  end
  if not result then
    return nil, message, code
  end
  local writes = base ~= "r" or plus == "+"
  return newFile({
    path = path,
    content = reads and result or "",
    reads = reads,
    writes = writes,
    appends = base == "a",
  })
end

local function openOrFail(path, mode)
  local file, message = library.open(path, mode)
  return file or fail(message)
end

local function defaultFile(mode)
  return function(file)
    if file ~= nil then
      file = type(file) == "string" and openOrFail(file, mode) or file
      checkOpen(file)
      defaults[mode] = file
    end
    return defaults[mode]
  end
end

library.input, library.output = defaultFile("r"), defaultFile("w")

function library.lines(path, ...)
  if path == nil then
    return defaults.r:lines(...)
  end
  local file = openOrFail(path, "r")
  return lineReader(file, true, ...), nil, nil, file
end

function library.read(...)
  return defaults.r:read(...)
end

function library.write(...)
  return defaults.w:write(...)
end

function library.flush()
  return defaults.w:flush()
end

function library.close(file)
  return File.close(file or defaults.w)
end

function library.tmpfile()
  return newFile({ reads = true, writes = true })
end

function library.type(value)
  return getmetatable(value) == meta and (value.closed and "closed file" or "file") or nil
end

--- Writes out every open file, so that a run's output is never left in memory alone.
function kernel.flushFiles()
  for file in pairs(unflushed) do
    local ok, message = flush(file)
    if not ok then
      system.write("stderr", message .. "\n")
    end
  end
end

local globals = _G
globals.io, globals.package.loaded.io = library, library

function globals.print(...)
  local texts = pack(...)
  for i = 1, texts.n do
    texts[i] = tostring(texts[i])
  end
  system.write("stdout", concat(texts, "\t", 1, texts.n) .. "\n")
end

local os = globals.os
os.execute, os.getenv, os.clock = nil, system.environment, system.clock

function os.remove(path)
  return attempt(system.remove, tostring(path))
end

function os.rename(from, to)
  return attempt(system.rename, tostring(from), tostring(to))
end

function os.tmpname()
  return format("retort-%x-%x.tmp", time(), random(0xffffff))
end

function os.exit(code)
  system.exit(tonumber(code) or (code == false and 1 or 0))
end
