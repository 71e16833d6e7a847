% Templates: terms as the database keeps them, out of reach of backtracking.
%
% A ground part of a template is the term itself, shared by every instance. Any other part is a
% hole, which holds one of:
%
%     -1 - N       the first occurrence of variable N, reading from left to right
%     N            a later occurrence
%     a compound   whose arguments are templates
%     [N compound] the first occurrence of a shared part, which then counts as variable N
%
% One vector serves for the variables of every template, since no other Prolog code runs between
% matching a clause's head and making its body.

Fluid '(Slots!* SlotCount!*
        LastOriginal!*);  % the serial number of the newest variable when the copying began

DefConst(FewestSlots, 256);

Slots!* := MkVect Const FewestSlots;

Inline Procedure MakeHole Contents;
    MakeRecord(Reserved "hole", Contents);

Inline Procedure HoleP Template;
    RecordOfP(Template, Reserved "hole", 1);

% A term with the functor of a template that is not a variable, and templates for arguments.
Inline Procedure ShapeOf Template;
    If HoleP Template Then IRecordGet(Template, 0) Else Template;

% Head . Tail, which is Model itself if that has these parts.
Inline Procedure PairLike(Model, Head, Tail);
    If Head Eq ICar Model And Tail Eq ICdr Model Then Model Else Head . Tail;

DefConst(WidestInLine, 3);

% Rebuilt(Term, Fn) is the record in the variable Term with Fn applied to each argument, from left
% to right. It is Term itself if none of them changes.
Macro Procedure Rebuilt Form;
Begin Scalar Term := Second Form, Fn := Third Form;
    Return `(Case (RecordLength ,Term)
              ,@(For Arity := 1 : Const WidestInLine Collect
                     `((,Arity) ,(Rebuilding(Term, Fn, Arity))))
              (NIL (RebuiltBy ,Term (Function (Lambda (PlPart) (,Fn PlPart))))))
End;

Procedure Rebuilding(Term, Fn, Arity);
Begin Scalar Old := For N := 0 : Arity - 1 Collect `(IRecordGet ,Term ,N),
             New := For N := 1 : Arity Collect NumberedId("PLNEW", N),
             Unchanged := For Each Both In Pair(New, Old) Collect `(Eq ,(Car Both) ,(Cdr Both));
    Return `((Lambda ,New
               (Cond ((And ,@Unchanged) ,Term) (T (MakeRecord (RecordType ,Term) ,@New))))
             ,@(For Each Part In Old Collect List(Fn, Part)))
End;

Procedure RebuiltBy(Term, Fn);
Begin Scalar Copied, Part;
    For N := 0 : RecordLength Term - 1 Do
    <<  Part := Apply(Fn, List IRecordGet(Term, N));
        If Null Copied And Part Ne IRecordGet(Term, N) Then
        <<  Copied := AllocateRecord(RecordType Term, RecordLength Term);
            For Earlier := 0 : N - 1 Do IRecordPut(Copied, Earlier, IRecordGet(Term, Earlier)) >>;
        If Copied Then IRecordPut(Copied, N, Part) >>;
    Return Copied Or Term
End;

Procedure TemplateOf Term;
Begin Scalar Mark := Trail!*, Template;
    SlotCount!* := 0;
    Template := Walking Abstract Term;
    UndoTo Mark;
    If WasCarefulP() Then Template := GraphTemplate Term;
    If SlotCount!* > UpbV Slots!* Then Slots!* := MkVect(2 * SlotCount!*);
    Return Template
End;

Procedure Abstract Term;
<<  Term := Deref Term;
    If PairP Term Then CarefulP Term Or AbstractList Term
    Else If Not RecordP Term Or HoleP Term Then Term
    Else If VariableP Term Then
    <<  BindForNow(Term, MakeHole SlotCount!*);
        MakeHole IMinus(SlotCount!* := IAdd1 SlotCount!*) >>
    Else CarefulP Term Or AbstractRecord Term >>;

Procedure AbstractList Items;
Begin Scalar Head := Abstract ICar Items, Tail := Abstract ICdr Items;
    Return If HoleP Head Or HoleP Tail Then MakeHole(Head . Tail)
           Else If Head Eq ICar Items And Tail Eq ICdr Items Then Items
           Else Head . Tail
End;

Smacro Procedure Abstracted Term;
    (Lambda Part; If AtomicP Part Then Part Else Abstract Part)(Term);

Procedure AbstractRecord Term;
Begin Scalar New := Rebuilt(Term, Abstracted);
    If New Eq Term Then Return Term;
    Return (For N := 0 : RecordLength New - 1 Do
                If HoleP IRecordGet(New, N) Then Exit MakeHole New)
           Or New
End;

Smacro Procedure InstanceOf Template;
    (Lambda Part; If HoleP Part Then Filled IRecordGet(Part, 0) Else Part)(Template);

Procedure Filled Contents;
    If IntP Contents Then
        If IMinusP Contents Then IPutV(Slots!*, IDifference(-1, Contents), NewVariable())
        Else IGetV(Slots!*, Contents)
    Else If PairP Contents Then InstanceOf(ICar Contents) . InstanceOf(ICdr Contents)
    Else If RecordP Contents Then Rebuilt(Contents, InstanceOf)
    Else IPutV(Slots!*, Contents[0], Filled Contents[1]);

% Unifies Term with an instance of Template, making only the parts that Term lacks.
Smacro Procedure MatchTemplate(Template, Term);
    (Lambda(Part, Given);
         If HoleP Part Then MatchHole(IRecordGet(Part, 0), Given)
         Else Part Eq Given Or Unify(Part, Given))(Template, Term);

Procedure MatchHole(Contents, Term);
    If IntP Contents Then
        If IMinusP Contents Then <<IPutV(Slots!*, IDifference(-1, Contents), Term); T>>
        Else Unify(IGetV(Slots!*, Contents), Term)
    Else If VariableP(Term := Deref Term) Then Bind(Term, Filled Contents)
    Else If PairP Contents Then
        PairP Term And MatchTemplate(ICar Contents, ICar Term)
            And MatchTemplate(ICdr Contents, ICdr Term)
    Else If Not RecordP Contents Then
        MatchHole(Contents[1], IPutV(Slots!*, Contents[0], Term))
    Else RecordP Term And RecordShape Term Eq RecordShape Contents
         And Not(For N := 0 : RecordLength Term - 1 Do
                     If Not MatchTemplate(IRecordGet(Contents, N), IRecordGet(Term, N)) Then Exit T)
                        ;

Smacro Procedure CopiedPart Term;
    (Lambda Part; If AtomicP Part Then Part Else CopyParts Part)(Term);

% Each variable is bound for now to its copy.
Procedure CopyParts Term;
    If PairP(Term := Deref Term) Then
        CarefulP Term Or PairLike(Term, CopiedPart ICar Term, CopiedPart ICdr Term)
    Else If Not RecordP Term Then Term
    Else If Not VariableP Term Then CarefulP Term Or Rebuilt(Term, CopiedPart)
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
