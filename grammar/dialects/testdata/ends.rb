# Prints the length of each line's first token, or -1 if Ruby's lexer rejects it.
require "ripper"

$VERBOSE = nil
$stdin.each_line(chomp: true) do |text|
  # The space keeps the lexer from the end of its input, where it misreads "1.".
  first = Ripper::Lexer.new("#{text} \n").scan.first
  token = first.tok
  rest = text.delete_prefix(token)
  # The lexer skips a fraction that follows a whole literal, once it has complained.
  rejected = first.message&.match?(/numeric|number|digit|trailing/) || rest.match?(/\A\.\d/)
  puts rejected ? -1 : token.bytesize
end
