% Templates: terms as the database keeps them, out of reach of backtracking.
%
% In a template each variable is the number of a slot, and an instance takes the values of its
% variables from a vector of slots. For f(X, [a|X], g(b)) it is f(first 0, [a|later 0], [g(b)]).
%
%     FirstUse N, LaterUse N   variable N, for the first time or again, reading from left to right.
%                              Both are integers far below zero.
%     a pair or a record       a compound term, whose arguments are templates
%     [term]                   a ground term, which every instance shares
%     [template N]             a part that occurs more than once, and then counts as variable N
%     anything else            that constant

Fluid '(Slots!*       % enough for any template; they keep their values only until the next is used
        SlotCount!*); % how many the template being made has so far

DefConst(FirstUses, -(2 ** 61), LaterUses, -(2 ** 60), LowestConstant, -(2 ** 59),
         SlotMask, 2 ** 30 - 1, FewestSlots, 256);

Slots!* := MkVect Const FewestSlots;

Inline Procedure FirstUse N;
    Const FirstUses + N;

Inline Procedure LaterUse N;
    Const LaterUses + N;

Inline Procedure SlotP Template;
    IntP Template And ILessP(Template, Const LowestConstant);

Inline Procedure FirstUseP Template;
    IntP Template And ILessP(Template, Const LaterUses);

Inline Procedure SlotNumber Template;
    ILAnd(Template, Const SlotMask);

% The template of a ground term.
Procedure Quoted Term;
    If CompoundP Term Or VectorP Term Or SlotP Term Then VectorOf Term Else Term;

% A template whose functor can be seen, and whose arguments are templates, even if it is ground.
Procedure Opened Template;
    If Not VectorP Template Then Template
    Else If UpbV Template > 0 Then Template[0]
    Else Begin Scalar Term := Template[0];
        Return If CompoundP Term Then Mapped(Term, Quoted) Else Template
    End;

% Making a template. Until a part is put into its parent, it is either a ground term or a hole that
% holds its template. Each variable is bound for now to a hole.

Inline Procedure NewHole Template;
    MakeRecord(Reserved "hole", Template);

Inline Procedure HoleP Part;
    RecordOfP(Part, Reserved "hole", 1);

Inline Procedure Finished Part;
    If HoleP Part Then IRecordGet(Part, 0) Else If IdP Part Then Part Else Quoted Part;

Procedure TemplateOf Term;
Begin Scalar Mark := Trail!*, Part;
    SlotCount!* := 0;
    Part := Walking Abstract Term;
    UndoTo Mark;
    If WasCarefulP() Then Part := AbstractGraph Term;
    If SlotCount!* > UpbV Slots!* Then Slots!* := MkVect(2 * SlotCount!*);
    Return Finished Part
End;

Inline Procedure AbstractPart Term;
    If AtomicP Term Then Term Else Abstract Term;

Procedure Abstract Term;
    If AtomicP(Term := Deref Term) Or HoleP Term Then Term
    Else If VariableP Term Then
        <<BindForNow(Term, NewHole LaterUse SlotCount!*); NewHole FirstUse(Incr SlotCount!* - 1)>>
    Else CarefulP Term Or Assembled Mapped(Term, AbstractPart);

% Term has parts for arguments. If one of them is a hole, Term is a new copy and may be changed.
Procedure Assembled Term;
    If PairP Term Then
        If HoleP ICar Term Or HoleP ICdr Term Then NewHole(Finished ICar Term . Finished ICdr Term)
        Else Term
    Else If Not(For N := 0 : RecordLength Term - 1 Some HoleP IRecordGet(Term, N)) Then Term
    Else
    <<  For N := 0 : RecordLength Term - 1 Do IRecordPut(Term, N, Finished IRecordGet(Term, N));
        NewHole Term >>;

% Making an instance.

Inline Procedure InstanceOf Template;
    If SlotP Template And Not FirstUseP Template Then IGetV(Slots!*, SlotNumber Template)
    Else If IdP Template Then Template
    Else Filled Template;

Procedure Filled Template;
    If FirstUseP Template Then IPutV(Slots!*, SlotNumber Template, NewVariable())
    Else If CompoundP Template Then Mapped(Template, InstanceOf)
    Else If Not VectorP Template Then Template
    Else If ISizeV Template Eq 0 Then IGetV(Template, 0)
    Else IPutV(Slots!*, Template[1], Filled Template[0]);

% Unifies Term with an instance of Template, making only the parts that Term lacks.
Inline Procedure MatchTemplate(Template, Term);
    If FirstUseP Template Then <<IPutV(Slots!*, SlotNumber Template, Term); T>>
    Else If SlotP Template Then Unify(IGetV(Slots!*, SlotNumber Template), Term)
    Else If ImmediateP Template Then
        Term Eq Template Or IfUnbound(Term, Bind(Term, Template), Term Eq Template)
    Else MatchCompound(Template, Term);

% Both are records of one functor.
Inline Procedure MatchArguments(Template, Term);
Begin Scalar N := 0, Arity := RecordLength Template;
    Bounded While N Ne Arity And MatchTemplate(IRecordGet(Template, N), IRecordGet(Term, N)) Do
        N := IAdd1 N;
    Return N Eq Arity
End;

Procedure MatchCompound(Template, Term);
    IfUnbound(Term, Bind(Term, Filled Template),
              If PairP Template Then
                  PairP Term And MatchTemplate(ICar Template, ICar Term)
                  And MatchTemplate(ICdr Template, ICdr Term)
              Else If RecordP Template Then
                  RecordP Term And RecordShape Term Eq RecordShape Template
                  And MatchArguments(Template, Term)
              Else If Not VectorP Template Then Unify(Template, Term)
              Else If ISizeV Template Eq 0 Then Unify(IGetV(Template, 0), Term)
              Else MatchCompound(Template[0], IPutV(Slots!*, Template[1], Term)));

End;
