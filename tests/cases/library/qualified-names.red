% The tools show and accept the names of modules, private ones too.
In "shapes.red"$
Help Shapes, Shapes::Area, Shapes::Scale, Area;
Help Module, Some, Closure;
Help ReWrite::Wrap, Wrap, LanguageKit::Peek, Peek;
PP Shapes::Area;
Ppf Shapes::Area;
Tr Shapes::Area;
Shapes::TotalArea List Shapes::Circle 2;
UnTr Shapes::Area;
Print SysCompletions "Sha";
Print SysCompletions "1 + Shapes::T";
On ModernRlisp;
Import Shapes;
ErrorSet(`(TotalArea '(2)), NIL, T);
Help TotalArea, Circle, Closure, Match;
Print SysCompletions "TotalA";
Print SysCompletions "Matc";
End;
