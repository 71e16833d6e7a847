% Building the procedures of the library that are written in Prolog.
%
% In its files, :- protected(Indicators) and :- library(Indicators) give procedures their access.
% The others are internal. Goals in a body always mean the system's own procedures.

Fluid '(LibraryProcs!*  % (name . arity) -> procedure
        Access!*);      % (name . arity) -> access

% CompileLibrary("a.pl", "b.pl") expands to the definitions of all their procedures. The function
% LibraryMeanings has what a saved state needs of them, so that it is not loaded before then.
Macro Procedure `(CompileLibrary ,@Files);
Begin Scalar InLibrary!* := T, LibraryProcs!* := MakeHashTable 'Equal,
             Access!* := MakeHashTable 'Equal, Declarations, Definitions;
    For Each File In Files Do ReadLibrary BesideInput File;
    Declarations := For Each Name . Arity In HashTableKeys LibraryProcs!* Collect
                        `(DeclareBuiltin ',Name ,Arity ',(FunctionName("builtin:", Name, Arity))
                                         ,(MkQuote 'Control)
                                         ',(HashTableLookup(Access!*, Name . Arity, `Internal)));
    MapC(Declarations, 'Eval);
    Definitions := For Each _ . Proc In HashTablePairs LibraryProcs!* Join
                       ProcedureLisp(Proc, CodeName(Proc, ""));
    Return `(ProgN ,@Declarations ,@Definitions
                   (De LibraryMeanings ()
                       ',(For Each `(De ,Name ,@_) In Definitions Collect Name . MeaningOf Name)))
End;

Private LibraryMeanings;

% What a segment or an entrance does, as a list of alternatives. Each is (slots . goal), where the
% slots are those of a segment's data, or else of a list of the arguments and of the cut.
Procedure MeaningOf Name;
    Match Get(Name, `SegmentOf) Or Get(Name, `EntranceOf) Of
        Segment(Saved := Saved, Steps := Steps): List(Saved . GoalOfSteps Steps);
        Entrance(Rules := Rules): MapCar(Rules, `RuleMeaning);
        NIL: NIL
    End;

Procedure RuleMeaning Rule!*;
    With Clause RuleClause Rule!* Do
    Begin Scalar Arguments := NewSlot "ARGUMENTS", Cut := NewSlot "CUT";
        Return List(SlotNumber Arguments, SlotNumber Cut)
               . Term(",", Term("=", Arguments, ArgumentsOf Head),
                      GoalOfSteps StepsOf(Body, Cut, NIL))
    End;

Procedure ReadLibrary File;
Begin Scalar Stream := TextStream(ReadSourceFile File, File);
    While Match ReadTerm Stream Of
              Reading(Term "end_of_file"): NIL;
              Reading(Term(":-", Term("protected", Listed))): NoteAccess(Listed, `Protected);
              Reading(Term(":-", Term("library", Indicators))): NoteAccess(Indicators, `Library);
              Reading(Term, Names): NoteLibraryClause(ClauseParts Term, Names);
              Misreading: StdError SyntaxErrorPlace(Stream, Misreading)
          End
    Do NIL
End;

Procedure NoteAccess(Indicators, Access);
    For Each Term("/", Name, Arity) In ElementsOf Indicators Every
        HashTablePut(Access!*, Name . Arity, Access);

Procedure NoteLibraryClause(Parts, Names);
Begin Scalar Head . Body := Parts, Key := NameOf Head . ArityOf Head,
             Owner := HashTableGet(LibraryProcs!*, Key)
                      Or HashTablePut(LibraryProcs!*, Key, Proc(NameOf Head, ArityOf Head));
    Return AddClause(Owner, Head, Body, Names, NIL)
End;

End;
