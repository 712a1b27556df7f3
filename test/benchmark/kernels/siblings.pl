odd :- parent(P, A), parent(P, B), A \== B, B == P.
main :- ( between(1, 200, _), odd -> writeln(true) ; writeln(false) ).
