% A file that does not ask for modern RLISP keeps all its words as names.
On Comp;

Procedure Early Stack; List(Push(Stack, 1), Push(1, Stack), Pop(), Incr 2, Decr Stack);

Procedure Match(Module, Import); Module + Import;
Procedure Module Match; Match + 1;
Procedure EndModule When; When;
Procedure Import Export; Export;
Procedure Export Private; Private;
Procedure Private Publish; Publish;
Procedure Publish Record; Record;
Procedure Record Pattern; Pattern;
Procedure Pattern Inline; Inline;
Procedure Inline Closure; Closure;
Procedure Closure With; With;
Procedure With As; As;
Procedure As From; From;
Procedure From Some; Some;
Procedure Some Every; Every;
Procedure Every Count; Count;
Procedure Count Push; Push;
Procedure When EndModule; EndModule;
Procedure Push(Pop, Incr); List(Pop, Incr);
Procedure Pop(); 'Popped;
Procedure Incr Decr; Decr + 100;
Procedure Decr X; X - 100;

Print Early 7;
Print Match(Module 1, 3);
Print EndModule Import Export Private Publish Record Pattern Inline Closure With As From 4;
Print(For Each When In Some Every Count When '(1 2) Collect When);

End;
