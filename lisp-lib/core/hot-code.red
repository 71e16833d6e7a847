% The library's side of automatic compilation, which the switch AUTOCOMP controls.
%
% Eval expands a macro each time it meets it. Expanding it once gives the same result only if the
% macro is pure: if it looks at nothing but its operands. Any other is left to Eval.

Fluid '(SysBeingJudged!*);  % the functions whose purity is being decided

Put('AutoComp, 'SimpFg, '((NIL (SysForgetHotCode))));

% No program can mean these variables of the library's macros, so they need not be fluid.
Flag('(SysRest SysLimit SysStride SysResult SysLast SysValue SysRecord
       SysField1 SysField2 SysField3 SysField4 SysField5 SysField6 SysField7 SysField8),
     'SysHidden);

% The functions that macros are made of, whose values depend only on their arguments.
Flag('(Car Cdr Caar Cadr Cdar Cddr Caaar Caadr Cadar Caddr Cdaar Cdadr Cddar Cdddr Cadddr Cddddr
       ICar ICdr Cons NCons XCons RplacA RplacD Append NConc AConc Reverse ReversIP Length Nth PNth
       LastPair LastCar Member Memq Assoc Atsoc Pair Subst SubLis SublA Copy Delete MkQuote Expand
       Null Not Atom PairP IdP NumberP FixP FloatP StringP VectorP ConstantP Eq Ne EqN Equal EqCar
       Plus2 Difference Times2 Quotient Remainder Add1 Sub1 Minus Expt ZeroP OneP MinusP Max2 Min2
       LessP GreaterP Leq Geq Explode Explode2 Compress Implode Intern List2Vector GenSym
       SysJoin SysListGoesOn SysExpandSmacro StdError Error),
     'SysPure);

% The code for a hot lambda expression, or NIL if it is not well formed.
Procedure SysAutoCompile(Name, Fn);
Begin Scalar !*AutoComp, EMsg!*, ThrowSignal!*, ThrowTag!*, SysErrorPlace!*, Outcome;
    Outcome := ErrorSet(`(SysCompileAsInterpreted ',Name ',Fn), NIL, NIL);
    Return If PairP Outcome Then Caar Outcome
End;

% Whether a function uses no free variable and calls only pure functions.
Procedure SysPureP Name;
Begin Scalar Fn := Cdr GetD Name;
    SysAssumeDefinition Name;
    If Name Memq SysBeingJudged!* Then Return T;
    If SysBuiltInCodeP Fn Then Return FlagP(Name, 'SysPure);
    If CodeP Fn Then Fn := SysCodeLambda Fn;
    Return Fn And SysPureLambdaP(Fn, Name . SysBeingJudged!*)
End;

Procedure SysPureLambdaP(Fn, SysBeingJudged!*);
    Null(For Each Note In Cdr SysCompileAsInterpreted(Car SysBeingJudged!*, Fn) Do
             If Atom Note Or Not SysPureP Car Note Then Exit T);

End;
