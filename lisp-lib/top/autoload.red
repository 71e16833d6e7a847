% The resident functions whose work is done by a module, which their first call loads.
%
% Such a module defines only internal names, so loading it never takes a name from a program.

% Makes sure of a built-in module. Load is not told, so it can still find a file of that name.
Procedure SysRequire Module;
Begin Scalar Options!*;
    SysLoadBuiltIn Module
End;

% Applies the function Fn of Module to a list of arguments.
Procedure SysCallIn(Module, Fn, Arguments);
    <<SysRequire Module; Apply(Fn, Arguments)>>;

% Prints Form in Lisp syntax, on indented lines that fit the line length, and gives Form.
% While !*Raise is on small letters are escaped, so that the text reads back.
Procedure PrettyPrint Form;
    <<SysCallIn('PrettyPrint, 'SysPrettyPrint, List Form); Form>>;

% PP(F, G) prints the definitions of interpreted functions.
Fexpr Procedure PP Names;
    For Each Name In Names Do
    Begin Scalar Definition := SysUntracedDefinition Name;
        If Atom Cdr Definition Then ErrorPrintF("*** %r is not an interpreted function", Name)
        Else PrettyPrint `(,(Cadr Atsoc(Car Definition,
                                        '((Expr De) (Fexpr Df) (Nexpr Dn) (Macro Dm))))
                           ,Name ,@(Cddr Definition))
    End;

% Prints Form as an RLISP command. Any form that the parser can make reads back the same.
Procedure RPrint Form;
    <<SysCallIn('RPrint, 'SysRPrint, List Form); NIL>>;

% For each operator that has a sign: what to print between its operands, and the bare sign.
DefList('((Plus (! !+!  !+)) (Difference (! !-!  !-)) (Times (!* !*)) (Quotient (!/ !/))
          (Expt (!*!* !*!*)) (Cons (! !.!  !.)) (Equal (!= !=)) (LessP (!< !<)) (Leq (!<!= !<!=))
          (GreaterP (!> !>)) (Geq (!>!= !>!=)) (SetQ (! !:!=!  !:!=))),
        'PrtCh);

% Edits a copy of X with commands from the terminal, and gives that copy. See Help Editor.
Procedure Edit X;
    SysCallIn('Editor, 'SysEdit, List X);

% Edits the definition of the interpreted function Name. See Help Editor.
Procedure EditF Name;
    SysCallIn('Editor, 'SysEditFunction, List Name);

Fluid '(HelpIn!*    % if not NIL, the channel from which Help reads a topic when it is given none
        HelpOut!*); % the channel on which Help prints; NIL for the standard one

% Help A, B describes functions, variables, switches and modules. For one of your own it shows
% the comment above the definition. A topic may instead have one of the properties HelpFunction,
% HelpString and HelpFile.
Fexpr Procedure Help Topics;
    SysCallIn('Help, 'SysHelp, List Topics);

% The switch CREF belongs to the module RCREF, which sets this property again.
Put('Cref, 'SimpFg, '((T (SysLoadBuiltIn 'RCref) (On Cref))));

End;
