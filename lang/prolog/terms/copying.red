% Making terms that are like others.

Fluid '(LastOriginal!*);  % the serial number of the newest variable when the copying began

DefConst(WidestInLine, 3);

% Head . Tail, which is Model itself if that has these parts.
Inline Procedure PairLike(Model, Head, Tail);
    If Head Eq ICar Model And Tail Eq ICdr Model Then Model Else Head . Tail;

% The record in the variable Term with Fn applied to each argument, from left to right. It is Term
% itself if none of them changes.
Macro Procedure `(Rebuilt ,Term ,Fn);
    `(Case (RecordLength ,Term)
       ,@(For Arity := 1 : Const WidestInLine Collect `((,Arity) ,(Rebuilding(Term, Fn, Arity))))
       (NIL (RebuiltBy ,Term (Function (Lambda (Part) (,Fn Part))))));

Procedure Rebuilding(Term, Fn, Arity);
Begin Scalar Old := FieldForms(Term, 0, Arity), New := NumberedNames("NEW", Arity);
    Return `((Lambda ,New
               (Cond ((And ,@(For Each A In New As B In Old Collect `(Eq ,A ,B))) ,Term)
                     (T (MakeRecord (RecordType ,Term) ,@New))))
             ,@(For Each Part In Old Collect List(Fn, Part)))
End;

% The forms for some fields of a record, from the index Start on.
Procedure FieldForms(Form, Start, HowMany);
    For N := Start : Start + HowMany - 1 Collect `(IRecordGet ,Form ,N);

% Variables for generated code, such as ARG1, ARG2 ...
Procedure NumberedNames(Stem, HowMany);
    For N := 1 : HowMany Collect QualifiedName('Prolog, Intern Concat(Stem, Decimal N));

Procedure RebuiltBy(Term, Fn);
Begin Scalar Copied;
    For N := 0 : RecordLength Term - 1 With Part Do
    <<  Part := Apply(Fn, List IRecordGet(Term, N));
        If Null Copied And Part Ne IRecordGet(Term, N) Then
        <<  Copied := AllocateRecord(RecordType Term, RecordLength Term);
            For Earlier := 0 : N - 1 Do IRecordPut(Copied, Earlier, IRecordGet(Term, Earlier)) >>;
        If Copied Then IRecordPut(Copied, N, Part) >>;
    Return Copied Or Term
End;

% Rebuilt, for a pair too.
Smacro Procedure Mapped(Term, Fn);
    If PairP Term Then PairLike(Term, Fn ICar Term, Fn ICdr Term) Else Rebuilt(Term, Fn);

Inline Procedure CopiedPart Term;
    If AtomicP Term Then Term Else CopyParts Term;

% Each variable is bound for now to its copy.
Procedure CopyParts Term;
    If AtomicP(Term := Deref Term) Then Term
    Else If Not VariableP Term Then CarefulP Term Or Mapped(Term, CopiedPart)
    Else If IGreaterP(Age Term, LastOriginal!*) Then Term
    Else BindForNow(Term, NewVariable());

% A term like this one, with new variables.
Procedure CopyTerm Term;
Begin Scalar Mark := Trail!*, Copied;
    If AtomicP(Term := Deref Term) Then Return Term;
    LastOriginal!* := Serial!*;
    Copied := Walking CopyParts Term;
    If WasCarefulP() Then Copied := GraphCopy Term;
    UndoTo Mark;
    Return Copied
End;

End;
