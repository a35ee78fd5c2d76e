# Asks Ruby's own lexer whether a text is one number, and then evaluates it.
require "json"
require "ripper"

$VERBOSE = nil
NUMBERS = %i[on_int on_float on_rational on_imaginary].freeze

def literal?(text)
  # At the very end of its input, the lexer drops the last character of "1." and "1e".
  lexer = Ripper::Lexer.new("#{text}\n")
  tokens = lexer.lex
  # A plus is part of the number's token, and a minus is a token of its own.
  number = text.match?(/\A-\d/) ? text[1..] : text
  found = tokens.any? { |_, kind, spelling| NUMBERS.include?(kind) && spelling == number }
  found && !lexer.error?
end

def floating(type, x)
  value = x.to_s.sub("Infinity", "inf")
  { type: type, value: value, bits: "0x#{[x].pack('G').unpack1('H*').upcase}" }
end

# A record holds a coefficient as a float, though Ruby may have it exactly.
def imaginary(coefficient)
  x = coefficient.to_f
  return { error: "overflow" } if coefficient.finite? && x.infinite?

  floating("Complex", x)
end

def record(text)
  return { error: "syntax" } unless literal?(text)

  case value = eval(text)
  when Integer then { type: "Integer", value: value.to_s }
  when Rational then { type: "Rational", value: value.to_s.delete_suffix("/1") }
  when Float then floating("Float", value)
  when Complex then imaginary(value.imaginary)
  end
end

$stdin.set_encoding("UTF-8")
$stdin.each_line(chomp: true) do |text|
  reply = text.bytesize > 65_536 ? { error: "limit" } : record(text)
  puts JSON.generate(reply)
end
