cycle :- edge(A, B), edge(B, C), edge(C, D), edge(D, A).
main :- ( between(1, 200, _), cycle -> writeln(true) ; writeln(false) ).
