main :- write(hello), nl.

:- initialization((main, halt)).
