% Gathering the facts of a cross reference. A fact is a relation between two things:
%
%     DEFINED   function, its place         CALLS       function, function
%     USES      function, declared variable UNDECLARED  function, variable
%     BINDS     function, declared variable SETS        function, variable that is not local
%     DECLARED  variable, FLUID or GLOBAL   COUNTS      function, (caller . number of arguments)
%     TAKES     function, number of arguments

Fluid '(!*Cref          % whether commands are studied for a cross reference
        !*CrefSummary   % whether the listing is only the summary
        !*Force         % whether RCREF studies the expansions of a program's own macros
        NoList!*        % the functions that the listing leaves out, as it does those flagged NOLIST
        SysCrefFacts!*  % the list of things that each (relation . thing) is related to
        SysCrefInverse!* % the same, for the relations turned round
        SysCrefFiles!*
        SysCrefShowedValues!* % !*PVal, which is off meanwhile to keep values out of the listing
        SysCrefCaller!* % the function being studied
        SysCrefLocals!*);

NoList!* := For Each Id In SysInternedIds() Join
                If SysSystemDefinition Id And Not SysInternalP Id Then List Id;

Put('Cref, 'SimpFg, '((T (SysCrefStart)) (NIL (SysCrefEnd))));

Procedure SysCrefStart();
<<  SysCrefFacts!* := MakeHashTable 'Equal;
    SysCrefInverse!* := MakeHashTable 'Equal;
    SysCrefFiles!* := NIL;
    If Not(DfPrint!* Eq 'SysCrefCommand) Then SysCrefShowedValues!* := !*PVal;
    !*PVal := NIL;
    DfPrint!* := 'SysCrefCommand;
    !*Defn := T >>;

Procedure SysCrefEnd();
    If DfPrint!* Eq 'SysCrefCommand Then
        <<!*Defn := DfPrint!* := NIL; !*PVal := SysCrefShowedValues!*; SysCrefListing()>>;

Procedure SysCrefNote(Relation, From, Thing);
<<  SysCrefAdd(SysCrefFacts!*, Relation . From, Thing);
    SysCrefAdd(SysCrefInverse!*, Relation . Thing, From) >>;

Procedure SysCrefAdd(Table, Key, Thing);
    HashTablePut(Table, Key, Adjoin(Thing, HashTableGet(Table, Key)));

Procedure SysCrefCommand Form;
Begin Scalar SysCrefCaller!* := Intern "(top level)", SysCrefLocals!*, !*Defn, !*RedefMsg;
    If SysInputPlace() Then SysCrefFiles!* := Adjoin(Car SysInputPlace(), SysCrefFiles!*);
    SysCrefForm Form
End;

Procedure SysCrefForm Form;
    If IdP Form Then SysCrefVariable Form
    Else If Atom Form Then NIL
    Else If PairP Car Form Then <<SysCrefForm Car Form; MapC(Cdr Form, 'SysCrefForm)>>
    Else Case Car Form Of
        'De, 'Df, 'Dn, 'Dm, 'Ds: SysCrefDefinition Form;
        'DefMacro, 'DefLambda, 'DefRecord, 'DefConst: SysCrefMacroDefinition Form;
        'Lambda, 'Prog: SysCrefBinder(Form, Append(Cadr Form, SysCrefLocals!*));
        'Function: If IdP Cadr Form Then SysCrefCallee Cadr Form Else SysCrefForm Cadr Form;
        'SetQ: SysCrefAssignments Cdr Form;
        'Fluid, 'Global: SysCrefDeclaration Form;
        Default: SysCrefCall Form
    End;

Procedure SysCrefDefinition Form;
Begin Scalar Name := Cadr Form, SysCrefCaller!* := Name, Place := SysInputPlace();
    If Car Form Memq '(Dm Ds) Then Eval Form;
    If SysCrefHiddenP Name Then Return NIL;
    SysCrefNote('Defined, Name, If Place Then BldMsg("%w, line %d", Car Place, Cadr Place)
                                Else "the terminal");
    If Car Form Memq '(De Ds) Then SysCrefNote('Takes, Name, Length Third Form);
    If Car Form Eq 'Df Then SysCrefNote('Takes, Name, 'Unevaluated);
    SysCrefForm('Lambda . Cddr Form)
End;

Procedure SysCrefMacroDefinition Form;
    If Car Form Eq 'DefConst Then Eval Form
    Else If MacroP Car Form Then SysCrefForm SysExpandOnce Form;

Procedure SysCrefBinder(Form, SysCrefLocals!*);
<<  For Each Variable In Cadr Form Do
        If Get(Variable, 'VarType) And Not SysInternalP Variable Then
            SysCrefNote('Binds, SysCrefCaller!*, Variable);
    SysMapSubforms(Form, 'SysCrefForm) >>;

Procedure SysCrefNonLocalP Variable;
    Not(Variable Memq '(T NIL) Or SysInternalP Variable)
    And (Get(Variable, 'VarType) Or Not(Variable Memq SysCrefLocals!*));

Procedure SysCrefVariable Variable;
    If SysCrefNonLocalP Variable Then
        SysCrefNote(If Get(Variable, 'VarType) Then 'Uses Else 'Undeclared,
                    SysCrefCaller!*, Variable);

Procedure SysCrefAssignments Operands;
    While PairP Operands Do
    <<  If IdP Car Operands And SysCrefNonLocalP Car Operands Then
            <<SysCrefVariable Car Operands; SysCrefNote('Sets, SysCrefCaller!*, Car Operands)>>;
        SysCrefForm Cadr Operands;
        Operands := Cddr Operands >>;

Procedure SysCrefDeclaration Form;
    If EqCar(Cadr Form, 'Quote) Then
        For Each Variable In Cadr Cadr Form Do SysCrefNote('Declared, Variable, Car Form);

Procedure SysCrefHiddenP Name;
    FlagP(Name, 'NoList) Or SysInternalP Name
    Or Name Memq NoList!* And Not(Name Eq SysCrefCaller!* Or SysCrefRelated('Defined, Name));

Procedure SysCrefCallee Name;
    If Not SysCrefHiddenP Name Then SysCrefNote('Calls, SysCrefCaller!*, Name);

% A macro that the files did not define is always expanded, since its operands may be no forms.
Procedure SysCrefExpandsP Name;
    MacroP Name And (Null SysCrefRelated('Defined, Name) Or FlagP(Name, 'Expand)
                     Or !*Force And Not FlagP(Name, 'NoExpand));

Procedure SysCrefCall Form;
    If SysCrefExpandsP Car Form Then SysCrefForm SysExpandOnce Form
    Else
    <<  SysCrefCallee Car Form;
        SysCrefNote('Counts, Car Form, SysCrefCaller!* . Length Cdr Form);
        If Not('Unevaluated Memq SysCrefRelated('Takes, Car Form)) Then
            SysMapSubforms(Form, 'SysCrefForm) >>;

Procedure SysCrefRelated(Relation, From);
    HashTableGet(SysCrefFacts!*, Relation . From);

Procedure SysCrefRelating(Relation, Thing);
    HashTableGet(SysCrefInverse!*, Relation . Thing);

End;
