% String scanning and analysis.

Fluid '(Subject!*  % &subject
        Pos!*);    % &pos, which is always a positive position in it
Subject!* := Empty!*;
Pos!* := 1;

% The subject for X ? ...
Inline Procedure SubjectOf X;
    If StrP X Then X Else Rarely ConvertedSubject X;

Procedure ConvertedSubject X;
    Blaming(ToString X Or Fault(103, X), "{_ ? ..}", X);

Procedure SetSubject(Id, X);
    If ToString X Then <<Pos!* := 1; Subject!* := ToString X>> Else Fault(103, X);

Procedure SetPos(Id, X);
    Match ToSmallInteger X Of
        NIL: Fault(101, X);
        Position: (X := OffsetOf(Position, StrLength Subject!*)) And (Pos!* := X + 1)
    End;

Inline Procedure TabToOffset(Subject, Offset);
Begin Scalar Old := ISub1 Pos!*;
    Pos!* := IAdd1 Offset;
    Return If ILeq(Old, Offset) Then Slice(Subject, Old, Offset)
           Else Rarely Slice(Subject, Offset, Old)
End;

Inline Procedure MoveBy Count;
Begin Scalar Subject := Subject!*, Old := ISub1 Pos!*;
    Return IGeq(Count, IMinus Old) And ILeq(Count, IDifference(StrLength Subject, Old))
           And TabToOffset(Subject, IPlus2(Old, Count))
End;

% Undoes a tab or a move, and fails.
Procedure MoveBack Position;
    If ILeq(ISub1 Position, StrLength Subject!*) Then <<Pos!* := Position; NIL>>
    Else <<Fault(205, Pos!*); Blame(NIL, NIL)>>;

% InRange(S, I, J, Form) evaluates Form with the range of an analysis function, whose arguments
% S, I and J may be NIL. Form sees S itself, its Bytes, and the indices At and Stop in them. It
% gives an index, which becomes a position.
Macro Procedure `(InRange ,S ,I ,J ,Form);
    `(Prog (Bytes At Stop Base)
       (SetQ At (Cond (,S 0) (T (SetQ ,S Subject!*) (ISub1 Pos!*))))
       (SetQ Stop (StrLength ,S))
       (Cond (,I (SetQ At (Or (OffsetOf ,I Stop) (Return NIL)))))
       (Cond (,J (SetQ Stop (Or (OffsetOf ,J Stop) (Return NIL)))
                 (Cond ((IGreaterP At Stop) (SetQ Base At) (SetQ At Stop) (SetQ Stop Base)))))
       (SetQ Bytes (StrBytes ,S))
       (SetQ Base (StrStart ,S))
       (SetQ At (IPlus2 At Base))
       (SetQ Stop (IPlus2 Stop Base))
       (Return (IAdd1 (IDifference (Or (Bounded ,Form) (Return NIL)) Base))));

Inline Procedure FirstUpto(Cset, S, I, J);
    InRange(S, I, J,
            <<While ILessP(At, Stop) And Not CsetHasP(Cset, IGetS(Bytes, At)) Do At := IAdd1 At;
              ILessP(At, Stop) And At>>);

Inline Procedure MatchPrefix(Sought, S, I, J);
    InRange(S, I, J, ILeq(IPlus2(At, StrLength Sought), Stop)
                     And SameBytesP(Sought, Bytes, At) And IPlus2(At, StrLength Sought));

DefConst(LongSearch, 16);  % from this many characters on, the kernel searches sooner

% The first index in a range of Bytes at which Sought stands, or NIL.
Procedure IndexOf(Sought, Bytes, At, Stop);
Begin Scalar Initial := IGreaterP(StrLength Sought, 0) And Byte(Sought, 0);
    If IGeq(IDifference(Stop, At), Const LongSearch)
       And StrLength Sought Eq StringLength StrBytes Sought
    Then Return StringSearch(StrBytes Sought, Bytes, At, Stop);
    Stop := IDifference(Stop, StrLength Sought);
    Bounded While Initial And ILeq(At, Stop)
                  And Not(IGetS(Bytes, At) Eq Initial And SameBytesP(Sought, Bytes, At)) Do
                At := IAdd1 At;
    Return ILeq(At, Stop) And At
End;

Inline Procedure FirstFind(Sought, S, I, J);
    InRange(S, I, J, IndexOf(Sought, Bytes, At, Stop));

% =s
Inline Procedure TabMatch Sought;
    Match MatchPrefix(Sought, NIL, NIL, NIL) Of NIL: NIL; After: <<Pos!* := After; Sought>> End;

% The first balanced position, from the position I up to J, of a character in Wanted.
Procedure FirstBal(Csets, S, I, J);
    InRange(S, I, J, Balanced(Csets, Bytes, At, Stop, NIL));

% Csets is (wanted openers closers). With Skips, the character at At is only counted.
Procedure Balanced(Csets, Bytes, At, Stop, Skips);
Begin Scalar List(Wanted, Openers, Closers) := Csets, Depth := 0, Code;
    Return While ILessP(At, Stop) And IGeq(Depth, 0) Do
           <<  Code := IGetS(Bytes, At);
               If Depth Eq 0 And Not Skips And CsetHasP(Wanted, Code) Then Exit At;
               If CsetHasP(Openers, Code) Then Depth := IAdd1 Depth
               Else If CsetHasP(Closers, Code) Then Depth := ISub1 Depth;
               Skips := NIL;
               At := IAdd1 At >>
End;

Procedure NextBal(Csets, S, I, J);
    InRange(S, I, J, Balanced(Csets, Bytes, At, Stop, T));

Procedure NextUpto(Cset, S, I, J);
    I < J And FirstUpto(Cset, S, I + 1, J);

Procedure NextFind(Sought, S, I, J);
    I < J And FirstFind(Sought, S, I + 1, J);

% A generator of positions. Finder gives the first, and Later the one after a position.
Procedure StartSearch(Finder, Later, Sought, S, I, J);
Begin Scalar From, Upto;
    If Null S Then <<S := Subject!*; I := I Or Pos!*>>;
    From := OffsetOf(I Or 1, StrLength S);
    Upto := OffsetOf(J Or 0, StrLength S);
    Return From And Upto And NewGenerator(
        Finder, Later, Sought, S, At := Min(From, Upto) + 1, Limit := Max(From, Upto) + 1,
        At And (At := Apply(Prog1(Finder, Finder := Later), List(Sought, S, At, Limit))))
End;

% The outcome Moves is a Test that may change &pos, which resuming it puts back.
BuiltIn("=", Faultless Moves, Text Sought, TabMatch Sought);

BuiltIn("tab", Faultless Moves, Small Position,
        (Position := OffsetOf(Position, StrLength Subject!*)) And TabToOffset(Subject!*, Position));
BuiltIn("move", Faultless Moves, Small Count, MoveBy Count);
BuiltIn("pos", Faultless Test, Small Position,
        OffsetOf(Position, StrLength Subject!*) Eq ISub1 Pos!* And Pos!*);
BuiltIn("any", Faultless Test, Chars Cset, Text S := NIL, Small I := NIL, Small J := NIL,
        InRange(S, I, J, ILessP(At, Stop) And CsetHasP(Cset, IGetS(Bytes, At)) And IAdd1 At));
BuiltIn("many", Faultless Test, Chars Cset, Text S := NIL, Small I := NIL, Small J := NIL,
        InRange(S, I, J,
                Begin Scalar Start := At;
                    While ILessP(At, Stop) And CsetHasP(Cset, IGetS(Bytes, At)) Do At := IAdd1 At;
                    Return IGreaterP(At, Start) And At
                End));
BuiltIn("match", Faultless Test, Text Sought, Text S := NIL, Small I := NIL, Small J := NIL,
        MatchPrefix(Sought, S, I, J));
BuiltIn("upto", Generator, Chars Cset, Text S := NIL, Small I := NIL, Small J := NIL,
        StartSearch(`FirstUpto, `NextUpto, Cset, S, I, J));
BuiltIn("find", Generator, Text Sought, Text S := NIL, Small I := NIL, Small J := NIL,
        StartSearch(`FirstFind, `NextFind, Sought, S, I, J));
BuiltIn("bal", Generator, Chars Wanted := NamedCset "cset", Chars Openers := Cset "(",
        Chars Closers := Cset ")", Text S := NIL, Small I := NIL, Small J := NIL,
        StartSearch(`FirstBal, `NextBal, List(Wanted, Openers, Closers), S, I, J));

% The first results of these, by which translated code searches without making a generator.
Private Once;
Functions(`Once, `(
    ("upto" FirstUpto (Faultless Test) Chars (Text NIL) (Small NIL) (Small NIL))
    ("find" FirstFind (Faultless Test) Text (Text NIL) (Small NIL) (Small NIL))));

End;
