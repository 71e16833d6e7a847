% String scanning and analysis.

Fluid '(IconSubject!*  % &subject
        IconPos!*);    % &pos, which is always a positive position in it

IconSubject!* := IconEmpty!*;
IconPos!* := 1;

Flag('(IconSubjectOf), 'Inline);

% The subject for X ? ...
Procedure IconSubjectOf X;
    If IconStringP X Then X Else SysRarely IconConvertedSubject X;

Procedure IconConvertedSubject X;
    IconBlaming(IconToString X Or IconFault(103, X), "{_ ? ..}", X);

Procedure IconSetSubject X;
Begin Scalar S := IconToString X;
    If Null S Then Return IconFault(103, X);
    IconPos!* := 1;
    Return IconSubject!* := S
End;

Procedure IconSetPos X;
Begin Scalar Position := IconToSmallInteger X, Offset;
    If Null Position Then Return IconFault(101, X);
    Return (Offset := IconOffset(Position, IconLength IconSubject!*)) And (IconPos!* := Offset + 1)
End;

Flag('(IconTabTo IconTab IconMove IconPos), 'Inline);

Flag('(IconTab IconMove IconPos IconAny IconMany IconMatch IconUpto IconFind IconTabMatch),
     'IconIsFaultless);

Procedure IconTabTo(Subject, Offset);
Begin Scalar Old := ISub1 IconPos!*;
    IconPos!* := IAdd1 Offset;
    Return If ILeq(Old, Offset) Then IconSlice(Subject, Old, Offset)
           Else SysRarely IconSlice(Subject, Offset, Old)
End;

Procedure IconTab Position;
Begin Scalar Subject := IconSubject!*;
    Return (Position := IconOffset(Position, IconLength Subject)) And IconTabTo(Subject, Position)
End;

Procedure IconMove Count;
Begin Scalar Subject := IconSubject!*, Old := ISub1 IconPos!*;
    Return IGeq(Count, IMinus Old) And ILeq(Count, IDifference(IconLength Subject, Old))
           And IconTabTo(Subject, IPlus2(Old, Count))
End;

Procedure IconPos Position;
    IconOffset(Position, IconLength IconSubject!*) Eq ISub1 IconPos!* And IconPos!*;

% Undoes a tab or a move, and fails.
Procedure IconMoveBack Position;
    If ILeq(ISub1 Position, IconLength IconSubject!*) Then <<IconPos!* := Position; NIL>>
    Else <<IconFault(205, IconPos!*); IconBlame(NIL, NIL)>>;

% IconInRange(S, I, J, Form) evaluates Form with the range of an analysis function, whose arguments
% S, I and J may be NIL. Form sees S itself, its Bytes, and the indices At and Stop in them. It
% gives an index, which becomes a position.
Macro Procedure IconInRange Form;
    `(Prog (Bytes At Stop Base)
       (SetQ At (Cond (,(Second Form) 0) (T (SetQ ,(Second Form) IconSubject!*) (ISub1 IconPos!*))))
       (SetQ Stop (IconLength ,(Second Form)))
       (Cond (,(Third Form) (SetQ At (Or (IconOffset ,(Third Form) Stop) (Return NIL)))))
       (Cond (,(Fourth Form)
              (SetQ Stop (Or (IconOffset ,(Fourth Form) Stop) (Return NIL)))
              (Cond ((IGreaterP At Stop) (SetQ Base At) (SetQ At Stop) (SetQ Stop Base)))))
       (SetQ Bytes (IconStringBytes ,(Second Form)))
       (SetQ Base (IconStringStart ,(Second Form)))
       (SetQ At (IPlus2 At Base))
       (SetQ Stop (IPlus2 Stop Base))
       (Return (IAdd1 (IDifference (Or (SysBounded ,(Fourth Cdr Form)) (Return NIL)) Base))));

Flag('(IconAny IconMany IconMatch IconUpto IconFind IconTabMatch), 'Inline);

Procedure IconAny(Cset, S, I, J);
    IconInRange(S, I, J, ILessP(At, Stop) And IconCsetHasP(Cset, IGetS(Bytes, At)) And IAdd1 At);

Procedure IconMany(Cset, S, I, J);
    IconInRange(S, I, J,
                Begin Scalar Start := At;
                    While ILessP(At, Stop) And IconCsetHasP(Cset, IGetS(Bytes, At)) Do
                        At := IAdd1 At;
                    Return IGreaterP(At, Start) And At
                End);

Procedure IconUpto(Cset, S, I, J);
    IconInRange(S, I, J,
                <<While ILessP(At, Stop) And Not IconCsetHasP(Cset, IGetS(Bytes, At)) Do
                      At := IAdd1 At;
                  ILessP(At, Stop) And At>>);

Procedure IconMatch(Pattern, S, I, J);
    IconInRange(S, I, J, ILeq(IPlus2(At, IconLength Pattern), Stop)
                         And IconSameBytesP(Pattern, Bytes, At) And IPlus2(At, IconLength Pattern));

DefConst(IconLongSearch, 16);  % from this many characters on, the kernel searches sooner

% The first index in a range of Bytes at which Pattern stands, or NIL.
Procedure IconIndexOf(Pattern, Bytes, At, Stop);
Begin Scalar Initial := IGreaterP(IconLength Pattern, 0) And IconByte(Pattern, 0);
    If IGeq(IDifference(Stop, At), Const IconLongSearch)
       And IconLength Pattern Eq StringLength IconStringBytes Pattern
    Then Return StringSearch(IconStringBytes Pattern, Bytes, At, Stop);
    Stop := IDifference(Stop, IconLength Pattern);
    SysBounded While Initial And ILeq(At, Stop)
                     And Not(IGetS(Bytes, At) Eq Initial And IconSameBytesP(Pattern, Bytes, At)) Do
                   At := IAdd1 At;
    Return ILeq(At, Stop) And At
End;

Procedure IconFind(Pattern, S, I, J);
    IconInRange(S, I, J, IconIndexOf(Pattern, Bytes, At, Stop));

% =Pattern.
Procedure IconTabMatch Pattern;
Begin Scalar Position := IconMatch(Pattern, NIL, NIL, NIL);
    Return Position And <<IconPos!* := Position; Pattern>>
End;

% The first balanced position, from the position I up to J, of a character in Wanted.
Procedure IconBal(Csets, S, I, J);
    IconInRange(S, I, J, IconBalanced(Csets, Bytes, At, Stop, NIL));

% Csets is (wanted openers closers). With Skips, the character at At is only counted.
Procedure IconBalanced(Csets, Bytes, At, Stop, Skips);
Begin Scalar Wanted := First Csets, Openers := Second Csets, Closers := Third Csets, Depth := 0,
             Code;
    Return While ILessP(At, Stop) And IGeq(Depth, 0) Do
           <<  Code := IGetS(Bytes, At);
               If Depth Eq 0 And Not Skips And IconCsetHasP(Wanted, Code) Then Exit At;
               If IconCsetHasP(Openers, Code) Then Depth := IAdd1 Depth
               Else If IconCsetHasP(Closers, Code) Then Depth := ISub1 Depth;
               Skips := NIL;
               At := IAdd1 At >>
End;

Procedure IconNextBal(Csets, S, I, J);
    IconInRange(S, I, J, IconBalanced(Csets, Bytes, At, Stop, T));

Procedure IconNextUpto(Cset, S, I, J);
    I < J And IconUpto(Cset, S, I + 1, J);

Procedure IconNextFind(Pattern, S, I, J);
    I < J And IconFind(Pattern, S, I + 1, J);

IconDefGenerator(IconSearch, Finder, Later, Sought, Text, Position, Limit);

% A generator of positions. Finder gives the first, and Later the one after a position.
Procedure IconStartSearch(Finder, Later, Sought, S, I, J);
Begin Scalar From, Upto;
    If Null S Then <<S := IconSubject!*; I := I Or IconPos!*>>;
    From := IconOffset(I Or 1, IconLength S);
    Upto := IconOffset(J Or 0, IconLength S);
    Return From And Upto
           And MakeIconSearch(Finder, Later, Sought, S, Min(From, Upto) + 1, Max(From, Upto) + 1)
End;

Procedure IconSearch Search;
Begin Scalar Finder := IconSearchFinder Search;
    IconSearchFinder Search := IconSearchLater Search;
    Return IconSearchPosition Search
           And (IconSearchPosition Search :=
                    Apply(Finder, List(IconSearchSought Search, IconSearchText Search,
                                       IconSearchPosition Search, IconSearchLimit Search)))
End;

Procedure IconEveryUpto(Cset, S, I, J);
    IconStartSearch('IconUpto, 'IconNextUpto, Cset, S, I, J);

Procedure IconEveryFind(Pattern, S, I, J);
    IconStartSearch('IconFind, 'IconNextFind, Pattern, S, I, J);

Procedure IconEveryBal(Wanted, Openers, Closers, S, I, J);
    IconStartSearch('IconBal, 'IconNextBal, List(Wanted, Openers, Closers), S, I, J);

% The outcome Moves is a Test that may change &pos, which resuming it puts back.
IconOperators('Icon, '(("=" IconTabMatch Moves Text)));

IconFunctions('Icon, '(
    ("tab"   IconTab       Moves     Small)
    ("move"  IconMove      Moves     Small)
    ("pos"   IconPos       Test      Small)
    ("any"   IconAny       Test      Chars (Text NIL) (Small NIL) (Small NIL))
    ("many"  IconMany      Test      Chars (Text NIL) (Small NIL) (Small NIL))
    ("match" IconMatch     Test      Text (Text NIL) (Small NIL) (Small NIL))
    ("upto"  IconEveryUpto Generator Chars (Text NIL) (Small NIL) (Small NIL))
    ("find"  IconEveryFind Generator Text (Text NIL) (Small NIL) (Small NIL))
    ("bal"   IconEveryBal  Generator (Chars (IconNamedCset "cset")) (Chars (IconCsetLiteral "("))
                                     (Chars (IconCsetLiteral ")"))
                                     (Text NIL) (Small NIL) (Small NIL))));

% The first results of these, by which translated code searches without making a generator.
IconFunctions('IconFirst, '(
    ("upto" IconUpto Test Chars (Text NIL) (Small NIL) (Small NIL))
    ("find" IconFind Test Text (Text NIL) (Small NIL) (Small NIL))));

End;
