% The names by which the Lisp that release 0.1.0 emitted calls the run-time library.

KeepNames `(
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
    (RwUnpile Unpile));

End;
