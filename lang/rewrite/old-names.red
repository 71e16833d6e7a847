% The plain names of the run-time library. The Lisp that release 0.1.0 emitted uses them, and so
% does that which PECHO shows.

DefConst(OldNames, `(
    (RwAdd Add) (RwAddAll SumOf) (RwMul Multiply) (RwMulAll ProductOf) (RwSub Subtract)
    (RwDiv QuotientOf) (RwMod RemainderOf) (RwNeg Negate) (RwAbs Magnitude) (RwMaxAll Greatest)
    (RwMinAll Least) (RwLtP BelowP) (RwLeP AtMostP) (RwGtP AboveP) (RwGeP AtLeastP) (RwEqP Equal)
    (RwNeP DifferentP) (RwAnd Both) (RwAndAll AllOf) (RwOr Either) (RwOrAll AnyOf)
    (RwXorAll ParityOf) (RwNot Opposite) (RwBitAnd BitAnd) (RwBitAndAll BitAndOf) (RwBitOr BitOr)
    (RwBitOrAll BitOrOf) (RwBitXor BitXor) (RwBitXorAll BitXorOf) (RwBitNot BitNot)
    (RwShl ShiftLeft) (RwShr ShiftRight) (RwOrd CodeOf) (RwChr CharacterOf) (RwExplode Spelling)
    (RwImplode SymbolSpelt) (RwSplice ElementsOf) (RwJoinAll Joined) (RwNth NthElement)
    (RwNthCdr NthTail) (RwLength LengthOf) (RwIsMemberP IsMemberP) (RwNil EmptyList)
    (RwPrepend Prepended) (RwAppend Appended) (RwCar HeadOf) (RwCdr TailOf)
    (RwGetClipboard GetClipboard) (RwOutNum OutNum) (RwOutBase OutBase) (RwWritePlain WritePlain)
    (RwOutLn OutLn) (RwOutS OutS) (RwOutString OutString) (RwPrettyPrint OutPretty)
    (RwPrettyPrint16 OutPretty16) (RwOutAnd OutAnd) (RwForeign Foreign)
    (RwForeignFirst ForeignFirst) (RwResidue Residue) (RwListP ListP) (RwBooleanP BooleanP)
    (RwCharacterP CharacterP) (RwTokenP SymbolP) (RwBoolean AsBoolean) (RwAllP AllP)
    (RwNoMatch NoMatch) (RwHolds Holds) (RwHoldsAll HoldsAll) (RwApplyBuiltin ApplyBuiltin)
    (RwSegment Segment) (RwAfterSegment AfterSegment) (RwPileSegment PileSegment)
    (RwUnpile Unpile)));

KeepNames Const OldNames;

% A definition with those names, with numbers for its parameters, and with paths for its variables.
Procedure InOldNames Definition;
Begin Scalar `(De ,Name ,Parameters ,Body) := Definition,
             HasRest := LastIndex(Char !+, IdName Name) > 0, Arguments := DelQ('!$Pile, Parameters),
             Paths := For Each Id . Later On Arguments As N From 1 Collect
                          Id . If HasRest And Null Later Then '!$Rest Else Intern BldMsg("$%d", N);
    Return `(De ,Name ,(Sublis(Paths, Parameters)) ,(OldForm(Body, Paths)))
End;

Procedure OldForm(Form, Paths);
    Match Form Of
        Satisfies Atom: If Atsoc(Form, Paths) Then Cdr Atsoc(Form, Paths) Else Form;
        `(Quote ,_): Form;
        `(Let ,Variables ,@Body) When For Each Item In Variables Every PairP Item:
            OldForm(InSequence Body,
                    NConc(For Each List(Id, Path) In Variables Collect Id . OldForm(Path, Paths),
                          Paths));
        `(NoMatch ,Name (List ,@Items)): `(RwNoMatch ,Name (List ,@(OldForms(Items, Paths))));
        `(List ,@Items): Expand(AConc(OldForms(Items, Paths), NIL), 'Cons);
        `(Cond ,@Clauses): 'Cond . For Each Clause In Clauses Collect OldForms(Clause, Paths);
        Head . Operands When IdP Head: OldName Head . OldForms(Operands, Paths);
        _: OldForms(Form, Paths)
    End;

Procedure OldForms(Forms, Paths);
    For Each Form In Forms Collect OldForm(Form, Paths);

Procedure OldName Id;
    Id Ne 'Equal And (For Each List(Old, New) In Const OldNames When New Eq Id Some Old) Or Id;

End;
