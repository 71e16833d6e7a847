% Generators are lazy, end for good, and can be walked by For Each in both evaluators.
Procedure Count Cell; <<Car Cell := Car Cell + 1; List Car Cell>>;
Procedure Naturals(); MakeGenerator('Count, List 0);
Procedure FirstOver(Limit, G); For Each N In G Do If N * N > Limit Then Exit N;
G := Naturals();
Print List(FirstResult G, FirstResults(3, G), FirstOver(50, G), NextResult G);
Compile '(FirstOver);
Print FirstOver(1000, Naturals());
G := GeneratorOf '(A NIL B);
Print List(AllResults G, NextResult G, FirstResults(2, G));
Print For Each X In 'Start . GeneratorOf '(1 2) Collect X;
Print For Each X In MakeRecord('Other) Collect X;
Print AllResults CallLanguage('Lisp, "reverse", '(1 2));
Print FirstResults(2, CallLanguage("rlisp", 'Naturals));
End;
