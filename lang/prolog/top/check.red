% What rlisp --check finds in a Prolog file. Only the directives that declare something are obeyed.

Fluid '(Defined!*  % a table of (name . arity) for each procedure that has a clause, or may get one
        Calls!*);  % ((name . arity) . place) for each goal, the latest first

Put('Prolog, 'Check, `CheckFile);

Procedure CheckFile File;
    FindingsOf(`CheckProgram, List File);

Procedure CheckProgram File;
Begin Scalar Defined!* := MakeHashTable 'Equal, Calls!*, Known;
    CheckSource File;
    For Each (Key And Name . Arity) . Where In Reverse Calls!* With Proc
        When Not(HashTableGet(Defined!*, Key) Or ProcBuiltin(Proc := ProcedureNamed(Name, Arity))
                 Or ProcIsKnown Proc) Do
    <<  Known := Known Or NConc(HashTableKeys Defined!*, KnownProcedures());
        WarnAt(Where, BldMsg("the procedure %w is not defined", ProcText Proc),
               NoteOnUnknown(Name, Arity, Known)) >>
End;

Procedure CheckSource Consulting!*;
Begin Scalar Source := FileStream Consulting!*, Spans!*;
    While Match <<Spans!* := List NIL; ReadTerm Source>> Of
              Reading Term "end_of_file": NIL;
              Fault And Misreading(): Not NoteFault(FaultPlace Fault, SyntaxFault Fault, NIL);
              Reading: <<CheckReading(Reading, ReversIP Cdr Spans!*); T>>
          End
    Do NIL
End;

Procedure PlaceAmong(Term, Spans, Fallback);
    Match Atsoc(Term, Spans) Of
        _ . List(File, Line, Column, _): Place(File, Line, Column);
        NIL: Fallback
    End;

Procedure CheckReading(Reading, Spans);
    With Reading Reading Do
    Begin Scalar Expanded := Car Expansions(Term, NewVariable()), Written := SourceGoals Term;
        For Each Name . Variable In SingletonsOf(Term, Names) When Mentions(AtomText Name, "_") Ne 0
            Do WarnAt(PlaceAmong(Variable, Spans, Place),
                      BldMsg("the variable %w occurs only once", AtomText Name),
                      Suggestion(AtomText Name, For Each Other . _ In Names When Other Ne Name
                                                    Collect AtomText Other));
        If Not DirectiveP Term Then NoteDefined(Car SplitClause Expanded, Place)
        Else If DeclarationP Arg(Term, 1) Then RunCommand(Arg(Term, 1), NIL)
        Else CheckConsulted Arg(Term, 1);
        For Each Goal In SourceGoals Expanded Do
        <<  If ArityOf Goal = 1 And Mentions(AtomText NameOf Goal, "assert") = 0
               And CallableP Car SplitClause Arg(Goal, 1)
            Then NoteDefined(Car SplitClause Arg(Goal, 1), Place);
            Push((NameOf Goal . ArityOf Goal)
                 . PlaceAmong(If Goal Memq Written Then Goal Else Car NamedLike(Goal, Written),
                              Spans, Place),
                 Calls!*) >>
    End;

Procedure NoteDefined(Head, Where);
    If Not CallableP Head Then WarnAt(Where, "this cannot be the head of a clause", NIL)
    Else If ProtectedP ProcedureOf OwnHead Head Then
        WarnAt(Where, BldMsg("%w is a system predicate", ProcText ProcedureOf Head), NIL)
    Else HashTablePut(Defined!*, NameOf Head . ArityOf Head, T);

% The files that a directive consults are checked too.
Procedure CheckConsulted Spec;
    Match Spec Of
        Term(",", First, Rest): <<CheckConsulted First; CheckConsulted Rest>>;
        Term("consult", Files), Term("reconsult", Files), Term("ensure_loaded", Files),
        Files And _ . _:
            For Each File In If PairP Files Then ElementsOf Files Else List Files Do
                If IdP(File := PathAtom File) And (File := FindSource File)
                   And Not(File Member Consulted!*)
                Then CheckSource File;
        _: NIL
    End;

End;
