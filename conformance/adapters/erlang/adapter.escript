#!/usr/bin/env escript
%%! +S 1 +sbwt none +sbwtdcpu none +sbwtdio none
%% Asks erl_scan.
-mode(compile).

main(_) ->
    ok = io:setopts([binary, {encoding, latin1}]),
    Lines = binary:split(read_all([]), <<"\n">>, [global, trim]),
    file:write(standard_io, [[record(Line), $\n] || Line <- Lines]).

read_all(Chunks) ->
    case file:read(standard_io, 65536) of
        {ok, Chunk} -> read_all([Chunks, Chunk]);
        eof -> iolist_to_binary(Chunks)
    end.

record(Line) when byte_size(Line) > 65536 ->
    failure(limit);
record(Line) ->
    Text = binary_to_list(Line),
    case scan(Text) of
        {integer, N} ->
            io_lib:format("{\"type\":\"integer\",\"value\":\"~b\"}", [N]);
        {float, X} ->
            <<Bits:64>> = <<X/float>>,
            io_lib:format("{\"type\":\"float\",\"value\":\"~w\",\"bits\":\"0x~16.16.0B\"}", [X, Bits]);
        illegal_float ->
            failure(fault_of_float(Text));
        other ->
            failure(syntax)
    end.

%% The scanner has one error for "1.0e" and "1.0e999". Zeros mend only the second.
fault_of_float(Text) ->
    case scan(re:replace(Text, "[0-9]", "0", [global, {return, list}])) of
        {float, _} -> overflow;
        _ -> syntax
    end.

%% White space and comments are tokens here, so that they make a text no literal.
scan(Text) ->
    case erl_scan:string(Text, 1, [return]) of
        {ok, [{'-', _}, Token], _} -> negate(number(Token));
        {ok, [{'+', _}, Token], _} -> number(Token);
        {ok, [Token], _} -> number(Token);
        {error, {_, _, {illegal, float}}, _} -> illegal_float;
        _ -> other
    end.

number({Kind, _, Value}) when Kind =:= integer; Kind =:= float -> {Kind, Value};
number(_) -> other.

negate({Kind, Value}) -> {Kind, -Value};
negate(other) -> other.

failure(Kind) ->
    io_lib:format("{\"error\":\"~s\"}", [Kind]).
