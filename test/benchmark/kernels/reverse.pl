repeat(_, 0, 0) :- !.
repeat(L, Times, Total) :- sum_reversed(L, [], S), Less is Times - 1, repeat(L, Less, Rest), Total is S + Rest.
sum_reversed([], Done, S) :- sum(Done, S).
sum_reversed([H|T], Done, S) :- sum_reversed(T, [H|Done], S).
sum([], 0).
sum([H|T], S) :- sum(T, Rest), S is H + Rest.
main :- numlist(1, 1000, L), repeat(L, 10000, Total), writeln(Total).
