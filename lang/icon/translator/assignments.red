% Translating assignments and exchanges. Each yields its left operand.

Procedure IconTranslateAssign(Mode, Target, Source);
Begin Scalar Place := IconTranslate(Target, 'Variable);
    IconStoreIn(Place, IconValueOf Source);
    Return Place
End;

% Operation has Hole where the target's place goes.
Procedure IconTranslateAugment(Mode, Target, Hole, Operation);
Begin Scalar Place := IconTranslate(Target, 'Variable);
    IconNodeParts Hole := List Place;
    IconStoreIn(Place, IconValueOf Operation);
    Return Place
End;

Procedure IconTranslateReversibleAssign(Mode, Target, Source);
Begin Scalar Place := IconTranslate(Target, 'Variable), New := IconValueOf Source,
             Old := IconKept Place;
    IconStoreIn(Place, New);
    IconOnResumption(IconStoreIn(Place, Old), IconGo IconFail!*);
    Return Place
End;

Procedure IconTranslateSwap(Mode, Left, Right);
    IconExchange(Left, Right, NIL);

Procedure IconTranslateReversibleSwap(Mode, Left, Right);
    IconExchange(Left, Right, T);

% A dialect's hook SwapsYieldRight changes the result.
Procedure IconExchange(Left, Right, IsReversible);
Begin Scalar A := IconTranslate(Left, 'Variable), B := IconTranslate(Right, 'Variable),
             Done := IconNewLabel(), OldA, OldB;
    If IconIsHot!* And Not IsReversible And IconPartsOfOneVariableP(A, B) Then
        IconTrySwappingCharacters(A, B, Done);
    OldA := IconKept A;
    OldB := IconKept B;
    If IconErrorsFail!* Then IconRequireVariable(B, OldA);
    IconStoreBeside(A, OldB, OldA, B);
    IconStoreBeside(B, OldA, OldB, A);
    If IsReversible Then
        IconOnResumption(IconStoreBeside(A, OldA, OldB, B), IconStoreBeside(B, OldB, OldA, A),
                         IconGo IconFail!*);
    IconEmit Done;
    Return If IconHook 'SwapsYieldRight Then B Else A
End;

Procedure IconPartsOfOneVariableP(A, B);
    IconOwningBinding A And IconOwningBinding A Eq IconOwningBinding B;

% The binding of the named variable that Result is a part of, or NIL.
Procedure IconOwningBinding Result;
Begin Scalar Owner := IconPartPlaceP Result And IconPlaceOwner Result;
    Return IconPlaceP Owner And IconPlaceKind Owner Eq 'Named And IconPlaceBase Owner
End;

% If A and B turn out to be single characters, exchanges them in one copy and goes to Done.
Procedure IconTrySwappingCharacters(A, B, Done);
Begin Scalar Owner := IconPlaceOwner A, New := IconNewTemp();
    IconWhen(`(And (PairP ,(IconPlaceKey A))
                   (SetQ ,New (IconWithCharactersSwapped ,(IconReadForm Owner) ,(IconPlaceKey A)
                                                         ,(IconPlaceKey B)))
                   ,(IconStoreForm(Owner, New))),
             Done)
End;

% An exchange that fails because its right operand is no variable must not change its left one.
Procedure IconRequireVariable(Result, Value);
    If Not IconPlaceP Result Or IconPlaceKind Result Memq '(Part Unknown) Then
    <<  IconHere();
        IconRequire `(Or (IconReferenceP ,(IconResultForm(Result, 'Variable)))
                         (IconNotVariable ,(IconReadForm Result) ,Value)) >>;

Procedure IconPartPlaceP Result;
    IconPlaceP Result And IconPlaceKind Result Eq 'Part;

% Stores New in Place, which held Old. If Place and Other are substrings of one variable, Other may
% move. They are if their owners hold the same string afterwards, since that string is a new one.
Procedure IconStoreBeside(Place, New, Old, Other);
<<  IconStoreIn(Place, New);
    If IconPartPlaceP Place And IconPartPlaceP Other Then
        IconDo `(And (PairP ,(IconPlaceKey Place))
                     (PairP ,(IconPlaceKey Other))
                     (Eq ,(IconReadForm IconPlaceOwner Place) ,(IconReadForm IconPlaceOwner Other))
                     (IconShiftSpan ,(IconPlaceKey Other) ,(IconPlaceKey Place) ,Old)) >>;

IconDefineEach('Icon, 'Node, '(
    (Hole             (IconTranslateLiteral))
    (Assign           (IconTranslateAssign Disturbs 1 Assigns 1))
    (Augment          (IconTranslateAugment Disturbs 1 Assigns 1))
    (ReversibleAssign (IconTranslateReversibleAssign Disturbs 1 Assigns 1))
    (Swap             (IconTranslateSwap Disturbs 1 Assigns 1 2))
    (ReversibleSwap   (IconTranslateReversibleSwap Disturbs 1 Assigns 1 2))));

End;
