-- Asks the compiler of LuaJIT.
local ffi = require("ffi")

-- No statement starts with a numeral, so the parser's complaint quotes the token.
local function is_one_numeral(text)
  local unsigned = text:match("^[-+]?(%.?%d%S*)$")
  if not unsigned then
    return false
  end
  local _, message = load(unsigned, "=text")
  return message:match("unexpected symbol near '(.*)'$") == unsigned
end

local function float(name, value)
  local both = ffi.new("union { double value; uint64_t bits; }", value)
  return string.format('{"type":"%s","value":"%.17g","bits":"0x%s"}', name, value, bit.tohex(both.bits, -16))
end

local function reply(text)
  if #text > 65536 then
    return '{"error":"limit"}'
  end
  local chunk = is_one_numeral(text) and load("return " .. text)
  if not chunk then
    return '{"error":"syntax"}'
  end
  local value = chunk()
  if type(value) == "number" then
    return float("number", value)
  elseif ffi.istype("complex", value) then
    return float("imaginary", value.im)
  end
  local name = tostring(ffi.typeof(value)):match("^ctype<(.*)>$")
  return string.format('{"type":"%s","value":"%s"}', name, tostring(value):match("^-?%d+"))
end

for line in io.lines() do
  print(reply(line))
end
