:- write(1), nl.
