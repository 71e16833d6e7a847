% The part of the library that is written in Prolog. It is compiled when the module is built.
% A saved state may be in the middle of any of these procedures, so a internal one must never be
% removed or change its meaning.

CompileLibrary("control.pl", "lists.pl", "atoms.pl", "grammar.pl");

End;
