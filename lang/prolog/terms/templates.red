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

Fluid '(PlSlots!* PlSlotCount!*
        PlLastOriginal!*);  % the serial number of the newest variable when the copying began

DefConst(PlFewestSlots, 256);

PlSlots!* := MkVect Const PlFewestSlots;

Flag('(PlMakeHole PlHoleP PlShape PlPairLike), 'Inline);

Procedure PlMakeHole Contents;
    MakeRecord(PlReserved "hole", Contents);

Procedure PlHoleP Template;
    RecordOfP(Template, PlReserved "hole", 1);

% A term with the functor of a template that is not a variable, and templates for arguments.
Procedure PlShape Template;
    If PlHoleP Template Then IRecordGet(Template, 0) Else Template;

% Head . Tail, which is Model itself if that has these parts.
Procedure PlPairLike(Model, Head, Tail);
    If Head Eq ICar Model And Tail Eq ICdr Model Then Model Else Head . Tail;

DefConst(PlWidestInLine, 3);

% PlRebuilt(Term, Fn) is the record in the variable Term with Fn applied to each argument, from left
% to right. It is Term itself if none of them changes.
Macro Procedure PlRebuilt Form;
Begin Scalar Term := Second Form, Fn := Third Form;
    Return `(Case (RecordLength ,Term)
              ,@(For Arity := 1 : Const PlWidestInLine Collect
                     `((,Arity) ,(PlRebuilding(Term, Fn, Arity))))
              (NIL (PlRebuiltBy ,Term (Function (Lambda (PlPart) (,Fn PlPart))))))
End;

Procedure PlRebuilding(Term, Fn, Arity);
Begin Scalar Old := For N := 0 : Arity - 1 Collect `(IRecordGet ,Term ,N),
             New := For N := 1 : Arity Collect PlNumbered("PLNEW", N),
             Unchanged := For Each Both In Pair(New, Old) Collect `(Eq ,(Car Both) ,(Cdr Both));
    Return `((Lambda ,New
               (Cond ((And ,@Unchanged) ,Term) (T (MakeRecord (RecordType ,Term) ,@New))))
             ,@(For Each Part In Old Collect List(Fn, Part)))
End;

Procedure PlRebuiltBy(Term, Fn);
Begin Scalar Copied, Part;
    For N := 0 : RecordLength Term - 1 Do
    <<  Part := Apply(Fn, List IRecordGet(Term, N));
        If Null Copied And Part Ne IRecordGet(Term, N) Then
        <<  Copied := AllocateRecord(RecordType Term, RecordLength Term);
            For Earlier := 0 : N - 1 Do IRecordPut(Copied, Earlier, IRecordGet(Term, Earlier)) >>;
        If Copied Then IRecordPut(Copied, N, Part) >>;
    Return Copied Or Term
End;

Procedure PlTemplate Term;
Begin Scalar Mark := PlTrail!*, Template;
    PlSlotCount!* := 0;
    Template := PlWalking PlAbstract Term;
    PlUndoTo Mark;
    If PlWasCarefulP() Then Template := PlGraphTemplate Term;
    If PlSlotCount!* > UpbV PlSlots!* Then PlSlots!* := MkVect(2 * PlSlotCount!*);
    Return Template
End;

Procedure PlAbstract Term;
<<  Term := PlDeref Term;
    If PairP Term Then PlCarefulP Term Or PlAbstractList Term
    Else If Not RecordP Term Or PlHoleP Term Then Term
    Else If PlVariableP Term Then
    <<  PlBindForNow(Term, PlMakeHole PlSlotCount!*);
        PlMakeHole IMinus(PlSlotCount!* := IAdd1 PlSlotCount!*) >>
    Else PlCarefulP Term Or PlAbstractRecord Term >>;

Procedure PlAbstractList Items;
Begin Scalar Head := PlAbstract ICar Items, Tail := PlAbstract ICdr Items;
    Return If PlHoleP Head Or PlHoleP Tail Then PlMakeHole(Head . Tail)
           Else If Head Eq ICar Items And Tail Eq ICdr Items Then Items
           Else Head . Tail
End;

Smacro Procedure PlAbstracted Term;
    (Lambda Part; If PlAtomicP Part Then Part Else PlAbstract Part)(Term);

Procedure PlAbstractRecord Term;
Begin Scalar New := PlRebuilt(Term, PlAbstracted);
    If New Eq Term Then Return Term;
    Return (For N := 0 : RecordLength New - 1 Do
                If PlHoleP IRecordGet(New, N) Then Exit PlMakeHole New)
           Or New
End;

Smacro Procedure PlInstance Template;
    (Lambda Part; If PlHoleP Part Then PlFill IRecordGet(Part, 0) Else Part)(Template);

Procedure PlFill Contents;
    If IntP Contents Then
        If IMinusP Contents Then IPutV(PlSlots!*, IDifference(-1, Contents), PlNewVariable())
        Else IGetV(PlSlots!*, Contents)
    Else If PairP Contents Then PlInstance(ICar Contents) . PlInstance(ICdr Contents)
    Else If RecordP Contents Then PlRebuilt(Contents, PlInstance)
    Else IPutV(PlSlots!*, Contents[0], PlFill Contents[1]);

% Unifies Term with an instance of Template, making only the parts that Term lacks.
Smacro Procedure PlMatch(Template, Term);
    (Lambda(Part, Given);
         If PlHoleP Part Then PlMatchHole(IRecordGet(Part, 0), Given)
         Else Part Eq Given Or PlUnify(Part, Given))(Template, Term);

Procedure PlMatchHole(Contents, Term);
    If IntP Contents Then
        If IMinusP Contents Then <<IPutV(PlSlots!*, IDifference(-1, Contents), Term); T>>
        Else PlUnify(IGetV(PlSlots!*, Contents), Term)
    Else If PlVariableP(Term := PlDeref Term) Then PlBind(Term, PlFill Contents)
    Else If PairP Contents Then
        PairP Term And PlMatch(ICar Contents, ICar Term) And PlMatch(ICdr Contents, ICdr Term)
    Else If Not RecordP Contents Then
        PlMatchHole(Contents[1], IPutV(PlSlots!*, Contents[0], Term))
    Else RecordP Term And SysRecordShape Term Eq SysRecordShape Contents
         And Not(For N := 0 : RecordLength Term - 1 Do
                     If Not PlMatch(IRecordGet(Contents, N), IRecordGet(Term, N)) Then Exit T);

Smacro Procedure PlCopied Term;
    (Lambda Part; If PlAtomicP Part Then Part Else PlCopyParts Part)(Term);

% Each variable is bound for now to its copy.
Procedure PlCopyParts Term;
    If PairP(Term := PlDeref Term) Then
        PlCarefulP Term Or PlPairLike(Term, PlCopied ICar Term, PlCopied ICdr Term)
    Else If Not RecordP Term Then Term
    Else If Not PlVariableP Term Then PlCarefulP Term Or PlRebuilt(Term, PlCopied)
    Else If IGreaterP(PlAge Term, PlLastOriginal!*) Then Term
    Else PlBindForNow(Term, PlNewVariable());

% A term like this one, with new variables.
Procedure PlCopy Term;
Begin Scalar Mark := PlTrail!*, Copied;
    If PlAtomicP(Term := PlDeref Term) Then Return Term;
    PlLastOriginal!* := PlSerial!*;
    Copied := PlWalking PlCopyParts Term;
    If PlWasCarefulP() Then Copied := PlGraphCopy Term;
    PlUndoTo Mark;
    Return Copied
End;

End;
