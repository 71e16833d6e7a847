% The part of the library that is written in Prolog. It is compiled when the module is built.

PlCompileLibrary("control.pl", "lists.pl", "atoms.pl", "grammar.pl");

End;
