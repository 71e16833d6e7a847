% Templates: terms as the database keeps them, out of reach of backtracking.
%
% A ground part of a template is the term itself, shared by every instance. Any other part is a
% hole, which holds one of:
%
%     -1 - N       the first occurrence of variable N, reading from left to right
%     N            a later occurrence
%     a compound   whose arguments are templates
%
% One vector serves for the variables of every template, since no other Prolog code runs between
% matching a clause's head and making its body.

Fluid '(PlSlots!* PlSlotCount!*);

DefConst(PlFewestSlots, 256);

PlSlots!* := MkVect Const PlFewestSlots;

Flag('(PlMakeHole PlHoleP PlShape), 'Inline);

Procedure PlMakeHole Contents;
    MakeRecord(PlReserved "hole", Contents);

Procedure PlHoleP Template;
    RecordOfP(Template, PlReserved "hole", 1);

% A term with the functor of a template that is not a variable, and templates for arguments.
Procedure PlShape Template;
    If PlHoleP Template Then IRecordGet(Template, 0) Else Template;

Procedure PlTemplate Term;
Begin Scalar Mark := PlTrail!*, Template;
    PlSlotCount!* := 0;
    Template := PlAbstract Term;
    PlUndoTo Mark;
    If PlSlotCount!* > UpbV PlSlots!* Then PlSlots!* := MkVect(2 * PlSlotCount!*);
    Return Template
End;

Procedure PlAbstract Term;
<<  Term := PlDeref Term;
    If PairP Term Then PlAbstractList Term
    Else If Not RecordP Term Or PlHoleP Term Then Term
    Else If PlVariableP Term Then
    <<  PlBindForNow(Term, PlMakeHole PlSlotCount!*);
        PlMakeHole IMinus(PlSlotCount!* := IAdd1 PlSlotCount!*) >>
    Else PlAbstractRecord Term >>;

Procedure PlAbstractList Items;
Begin Scalar Head := PlAbstract ICar Items, Tail := PlAbstract ICdr Items;
    Return If PlHoleP Head Or PlHoleP Tail Then PlMakeHole(Head . Tail)
           Else If Head Eq ICar Items And Tail Eq ICdr Items Then Items
           Else Head . Tail
End;

% The record is copied only once an argument turns out to differ from its template.
Procedure PlAbstractRecord Term;
Begin Scalar Copied, IsOpen, Part;
    For N := 0 : RecordLength Term - 1 Do
    <<  Part := PlAbstract IRecordGet(Term, N);
        If PlHoleP Part Then IsOpen := T;
        If Null Copied And Part Ne IRecordGet(Term, N) Then
        <<  Copied := AllocateRecord(RecordType Term, RecordLength Term);
            For Earlier := 0 : N - 1 Do IRecordPut(Copied, Earlier, IRecordGet(Term, Earlier)) >>;
        If Copied Then IRecordPut(Copied, N, Part) >>;
    Return If IsOpen Then PlMakeHole Copied Else Copied Or Term
End;

Smacro Procedure PlInstance Template;
    (Lambda Part; If PlHoleP Part Then PlFill IRecordGet(Part, 0) Else Part)(Template);

Procedure PlFill Contents;
    If IntP Contents Then
        If IMinusP Contents Then IPutV(PlSlots!*, IDifference(-1, Contents), PlNewVariable())
        Else IGetV(PlSlots!*, Contents)
    Else If PairP Contents Then PlInstance(ICar Contents) . PlInstance(ICdr Contents)
    Else Begin Scalar Term := AllocateRecord(RecordType Contents, RecordLength Contents);
        For N := 0 : RecordLength Contents - 1 Do
            IRecordPut(Term, N, PlInstance IRecordGet(Contents, N));
        Return Term
    End;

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
    Else RecordP Term And SysRecordShape Term Eq SysRecordShape Contents
         And Not(For N := 0 : RecordLength Term - 1 Do
                     If Not PlMatch(IRecordGet(Contents, N), IRecordGet(Term, N)) Then Exit T);

% A term like this one, with new variables.
Procedure PlCopy Term;
    If PlAtomicP(Term := PlDeref Term) Then Term Else PlInstance PlTemplate Term;

End;
