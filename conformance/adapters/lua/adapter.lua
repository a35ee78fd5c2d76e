-- Asks Lua's own compiler.

-- tonumber converts as the lexer does, and so tells one numeral from an
-- expression. But it also takes spaces, and a sign of its own.
local function is_one_numeral(text)
  local unsigned = text:match("^[-+]?([%d.]%S*)$")
  return unsigned ~= nil and tonumber(unsigned) ~= nil
end

local function record(text)
  if #text > 65536 then
    return '{"error":"limit"}'
  end
  local chunk = is_one_numeral(text) and load("return " .. text)
  if not chunk then
    return '{"error":"syntax"}'
  end
  local value = chunk()
  if math.type(value) == "integer" then
    return string.format('{"type":"integer","value":"%d"}', value)
  end
  local bits = string.unpack("i8", string.pack("d", value))
  return string.format('{"type":"float","value":"%.17g","bits":"0x%016X"}', value, bits)
end

for line in io.lines() do
  print(record(line))
end
