#!/usr/bin/env escript
%%! +S 1 +sbwt none +sbwtdcpu none +sbwtdio none
%% Prints the length of each line's first token, or -1 if erl_scan rejects the line.
main(_) ->
    case io:get_line("") of
        eof ->
            ok;
        Line ->
            io:format("~b~n", [first_length(erl_scan:string(Line, 1, [text]))]),
            main([])
    end.

first_length({ok, [Token | _], _}) -> length(erl_scan:text(Token));
first_length(_) -> -1.
