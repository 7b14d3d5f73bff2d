-- Splits Lua source into tokens. Unfinished source is no error: an open string or comment runs as far as it can.
local plugin = ...

local KINDS = {}
for kind, words in pairs({
  rword = "and break do else elseif end for function goto if in local not or repeat return then until while",
  kword = "true false nil",
  binop = "+ - * / // % ^ & | << >> .. == ~= < <= > >= ~",
  unop = "#",
  vararg = "...",
  fieldsep = ", ;",
  lbl = "::",
  brkt = "( ) [ ] { }",
  asgnt = "=",
}) do
  for word in words:gmatch("%S+") do
    KINDS[word] = kind
  end
end

local function endOfLongBracket(source, start)
  local level = source:match("^%[(=*)%[", start)
  return level and (select(2, source:find("]" .. level .. "]", start + 2, true)) or #source)
end

local function endOfLine(source, start)
  return (source:find("[\r\n]", start) or #source + 1) - 1
end

local function endOfQuoted(source, start)
  local stops = "[\\\r\n" .. source:sub(start, start) .. "]"
  local at = source:find(stops, start + 1)
  while at and source:sub(at, at) == "\\" do
    local resume = source:match("^z%s*()", at + 1) or source:match("^\r\n()", at + 1) or at + 2
    at = source:find(stops, resume)
  end
  return at and (source:find("^[\r\n]", at) and at - 1 or at) or #source
end

local function endOfNumber(source, start)
  local signedExponent = source:find("^0[xX]", start) and "^[pP][+-]" or "^[eE][+-]"
  local _, last = source:find("^[%w.]+", start)
  while source:find(signedExponent, last) do
    _, last = source:find("^.[%w.]*", last + 1)
  end
  return last
end

--- The last position and the kind of the token that starts here.
local function scan(source, start)
  local function endOf(pattern)
    return (select(2, source:find(pattern, start)))
  end
  local word = source:match("^[%a_][%w_]*", start)
  if word then
    return start + #word - 1, KINDS[word] or "name"
  elseif endOf("^[\r\n]") then
    return endOf("^\r\n") or start, "nl"
  elseif endOf("^%s") then
    return endOf("^[ \t\v\f]+"), "wspc"
  elseif endOf("^%.?%d") then
    return endOfNumber(source, start), "num"
  elseif endOf("^%-%-") then
    return endOfLongBracket(source, start + 2) or endOfLine(source, start), "scmt"
  elseif endOf("^['\"]") then
    return endOfQuoted(source, start), "str"
  elseif endOf("^%[=*%[") then
    return endOfLongBracket(source, start), "str"
  end
  for last = math.min(start + 2, #source), start, -1 do
    local kind = KINDS[source:sub(start, last)]
    if kind then
      return last, kind
    end
  end
  return endOf("^.[\128-\191]*"), "punc"
end

local OPERANDS = { name = true, num = true, str = true, kword = true, vararg = true }
local CLOSERS = { [")"] = true, ["]"] = true, ["}"] = true }
local BLANKS = { wspc = true, nl = true, scmt = true }

plugin.define("std.tokenize", function(source, keepSpaces)
  local tokens, positions, kinds = {}, {}, {}
  local start, followsOperand = 1, false
  while start <= #source do
    local last, kind = scan(source, start)
    local token = source:sub(start, last)
    if (token == "-" or token == "~") and not followsOperand then
      kind = "unop"
    end
    if not BLANKS[kind] then
      followsOperand = OPERANDS[kind] or CLOSERS[token]
    end
    if keepSpaces or kind ~= "wspc" then
      local count = #tokens + 1
      tokens[count], positions[count], kinds[count] = token, start, kind
    end
    start = last + 1
  end
  return tokens, positions, kinds
end)
