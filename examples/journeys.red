% Four languages at once. Prolog finds routes, ReWrite sorts their lengths, Icon lays out the table,
% and RLISP asks the questions.

In "routes.pl", "sort.rw"$

Procedure Routes(From, Destination);
    CallLanguage('Prolog, "route", From, Destination, '!?, '!?);

Procedure Icon(Name, Arguments);
    FirstResult ApplyLanguage('Icon, Name, Arguments);

Lengths := For Each Route In Routes('Bristol, 'Cambridge) Collect Second Route;

For Each Miles In ApplyLanguage('ReWrite, "sort", Lengths) Do
Begin Scalar Towns := FirstResult CallLanguage('Prolog, "route", 'Bristol, 'Cambridge, '!?, Miles);
    PrintF("%w %l%n", Icon("left", List(Miles, 10, ".")), Towns)
End;

End;
