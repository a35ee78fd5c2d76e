# Asks Julia's parser, and evaluates what it makes of a literal.

# The parser leaves a wide integer to a macro, and some signs to a call.
is_literal(e) = e isa Number
function is_literal(e::Expr)
    e.head == :macrocall && return e.args[1] isa GlobalRef && e.args[1].mod == Core
    return e.head == :call && length(e.args) == 2 && e.args[1] in (:-, :+) && is_literal(e.args[2])
end

# The parser alone would also let brackets, blanks, comments and a second sign pass.
function is_one_token(text)
    unsigned = replace(text, r"^[-+−]" => "")
    return occursin(r"^[0-9.]", unsigned) && length(Base.JuliaSyntax.tokenize(unsigned)) == 1
end

record(v::Integer) = """{"type":"$(typeof(v))","value":"$v"}"""
function record(v::AbstractFloat)
    bits = uppercase(string(reinterpret(Unsigned, v), base = 16, pad = 2 * sizeof(v)))
    return """{"type":"$(typeof(v))","value":"$v","bits":"0x$bits"}"""
end

function reply(text)
    sizeof(text) > 65536 && return """{"error":"limit"}"""
    try
        if is_one_token(text)
            parsed = Meta.parse(text)
            is_literal(parsed) && return record(eval(parsed))
        end
    catch fault
        occursin("overflow in floating point literal", sprint(showerror, fault)) && return """{"error":"overflow"}"""
    end
    return """{"error":"syntax"}"""
end

for line in eachline()
    println(reply(line))
end
