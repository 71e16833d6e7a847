% Gathering the facts of a cross reference. A fact is a relation between two things:
%
%     DEFINED   function, its place         CALLS       function, function
%     USES      function, declared variable UNDECLARED  function, variable
%     BINDS     function, declared variable SETS        function, variable that is not local
%     DECLARED  variable, FLUID or GLOBAL   COUNTS      function, (caller . number of arguments)
%     TAKES     function, number of arguments

Publish !*Cref, !*CrefSummary, !*Force, NoList!*;

Fluid '(!*Cref         % whether commands are studied for a cross reference
        !*CrefSummary  % whether the listing is only the summary
        !*Force        % whether RCREF studies the expansions of a program's own macros
        NoList!*       % the functions that the listing leaves out, as it does those flagged NOLIST
        Facts!*        % the list of things that each (relation . thing) is related to
        Inverse!*      % the same, for the relations turned round
        Files!*
        ShowedValues!* % !*PVal, which is off meanwhile to keep values out of the listing
        Caller!*       % the function being studied
        Locals!*);

NoList!* := For Each Id In SysInternedIds() When SysSystemDefinition Id And Not SysInternalP Id
                Collect Id;

Put('Cref, 'SimpFg, `((T (Start)) (NIL (Finish))));

Procedure Start();
<<  Facts!* := MakeHashTable 'Equal;
    Inverse!* := MakeHashTable 'Equal;
    Files!* := NIL;
    If DfPrint!* Ne `StudyCommand Then ShowedValues!* := !*PVal;
    !*PVal := NIL;
    DfPrint!* := `StudyCommand;
    !*Defn := T >>;

Procedure Finish();
    If DfPrint!* Eq `StudyCommand Then
        <<!*Defn := DfPrint!* := NIL; !*PVal := ShowedValues!*; PrintListing()>>;

Procedure Note(Relation, From, Thing);
<<  AddTo(Facts!*, Relation . From, Thing);
    AddTo(Inverse!*, Relation . Thing, From) >>;

Procedure AddTo(Table, Key, Thing);
    HashTablePut(Table, Key, Adjoin(Thing, HashTableGet(Table, Key)));

Procedure StudyCommand Form;
Begin Scalar Caller!* := Intern "(top level)", Locals!*, !*Defn, !*RedefMsg;
    If SysInputPlace() Then Files!* := Adjoin(Car SysInputPlace(), Files!*);
    Study Form
End;

Procedure Study Form;
    If IdP Form Then StudyVariable Form
    Else If Atom Form Then NIL
    Else If PairP Car Form Then <<Study Car Form; MapC(Cdr Form, `Study)>>
    Else Case Car Form Of
        'De, 'Df, 'Dn, 'Dm, 'Ds: StudyDefinition Form;
        'DefMacro, 'DefLambda, 'DefRecord, 'DefConst: StudyMacroDefinition Form;
        'Lambda, 'Prog: StudyBinder(Form, Append(Cadr Form, Locals!*));
        'Function: If IdP Cadr Form Then NoteCallee Cadr Form Else Study Cadr Form;
        'SetQ: StudyAssignments Cdr Form;
        'Fluid, 'Global: StudyDeclaration Form;
        Default: StudyCall Form
    End;

Procedure StudyDefinition Form;
Begin Scalar Name := Cadr Form, Caller!* := Name, Place := SysInputPlace();
    If Car Form Memq '(Dm Ds) Then Eval Form;
    If HiddenP Name Then Return NIL;
    Note('Defined, Name, If Place Then BldMsg("%w, line %d", Car Place, Cadr Place)
                         Else "the terminal");
    If Car Form Memq '(De Ds) Then Note('Takes, Name, Length Third Form);
    If Car Form Eq 'Df Then Note('Takes, Name, 'Unevaluated);
    Study('Lambda . Cddr Form)
End;

Procedure StudyMacroDefinition Form;
    If Car Form Eq 'DefConst Then Eval Form
    Else If MacroP Car Form Then Study SysExpandOnce Form;

Procedure StudyBinder(Form, Locals!*);
<<  For Each Variable In Cadr Form When Get(Variable, 'VarType) And Not SysInternalP Variable Do
        Note('Binds, Caller!*, Variable);
    SysMapSubforms(Form, `Study) >>;

Procedure NonLocalP Variable;
    Not(Variable Memq '(T NIL) Or SysInternalP Variable)
    And (Get(Variable, 'VarType) Or Not(Variable Memq Locals!*));

Procedure StudyVariable Variable;
    If NonLocalP Variable Then
        Note(If Get(Variable, 'VarType) Then 'Uses Else 'Undeclared,
             Caller!*, Variable);

Procedure StudyAssignments Operands;
    While PairP Operands Do
    <<  If IdP Car Operands And NonLocalP Car Operands Then
            <<StudyVariable Car Operands; Note('Sets, Caller!*, Car Operands)>>;
        Study Cadr Operands;
        Operands := Cddr Operands >>;

Procedure StudyDeclaration Form;
    If EqCar(Cadr Form, 'Quote) Then
        For Each Variable In Cadr Cadr Form Do Note('Declared, Variable, Car Form);

Procedure HiddenP Name;
    FlagP(Name, 'NoList) Or SysInternalP Name
    Or Name Memq NoList!* And Not(Name Eq Caller!* Or Related('Defined, Name));

Procedure NoteCallee Name;
    If Not HiddenP Name Then Note('Calls, Caller!*, Name);

% A macro that the files did not define is always expanded, since its operands may be no forms.
Procedure ExpandsP Name;
    MacroP Name And (Null Related('Defined, Name) Or FlagP(Name, 'Expand)
                     Or !*Force And Not FlagP(Name, 'NoExpand));

Procedure StudyCall Form;
    If ExpandsP Car Form Then Study SysExpandOnce Form
    Else
    <<  NoteCallee Car Form;
        Note('Counts, Car Form, Caller!* . Length Cdr Form);
        If Not('Unevaluated Memq Related('Takes, Car Form)) Then
            SysMapSubforms(Form, `Study) >>;

Procedure Related(Relation, From);
    HashTableGet(Facts!*, Relation . From);

Procedure Relating(Relation, Thing);
    HashTableGet(Inverse!*, Relation . Thing);

End;
