% The pattern compiler. A pattern is the expression that would build the value, and the parser has
% already turned a template into calls of List, Cons and Quote. It becomes tests and bindings:
%
%     `(Go ,Label)     tests     (PairP Subject) (Eq (Car Subject) 'Go)
%                                (SetQ Part1 (Cdr Subject)) (PairP Part1) (Null (Cdr Part1))
%                      bindings  (Label (Car Part1))
%
% A place is a form for a part of the value. It is read only after the tests that make it safe.

Fluid '(Tests!*       % the tests so far, the latest first
        Bindings!*    % (variable place) for each variable so far, the latest first
        PartCount!*   % how many temporary variables this pattern uses
        MostParts!*   % how many any pattern of this Match uses
        SharedView!*); % (place . variable) for a view of the subject that every arm can use

% The temporary variable with this number. No program can mean it, so hot code need not bind it.
Procedure Temporary(Stem, Number);
Begin Scalar Id := SysQualify('Rlisp, SysJoinNames List(Stem, Number));
    Flag1(Id, 'SysHidden);
    Return Id
End;

Procedure NewPart();
    <<MostParts!* := Max(MostParts!*, Incr PartCount!*); Temporary('Part, PartCount!*)>>;

Procedure Require Test;
    Push(Test, Tests!*);

Procedure Store(Variable, Place);
    <<Require `(ProgN (SetQ ,Variable ,Place) T); Variable>>;

% A variable that holds what is at Place.
Procedure Held Place;
    If Atom Place Then Place Else Store(NewPart(), Place);

% Adds what it takes for the value at Place to match Pattern.
Procedure Examine(Pattern, Place);
    If Pattern Eq '_ Then NIL
    Else If IdP Pattern And Not(Pattern Memq '(T NIL)) Then BindVariable(Pattern, Place)
    Else If Atom Pattern Then RequireConstant(Pattern, Place)
    Else If Get(Car Pattern, 'SysPattern) Then
        Examine(Apply(SysAssumeDefinition Get(Car Pattern, 'SysPattern), List Pattern), Place)
    Else If RecordMadeBy Car Pattern Then ExamineConstruction(Pattern, Place)
    Else ExamineBuiltIn(Car Pattern, Cdr Pattern, Place);

Procedure ExamineBuiltIn(Head, Parts, Place);
    Case Head Of
        'Quote: RequireConstant(First Parts, Place);
        'Cons: ExaminePair(First Parts, Second Parts, Held Place);
        'List: Examine(Parts And `(Cons ,(Car Parts) (List ,@(Cdr Parts))), Place);
        'Append: ExamineAppend(First Parts, Second Parts, Held Place);
        'List2Vector: ExamineVector(First Parts, Held Place);
        'MakeRecord: ExamineRecord(Second First Parts, Cdr Parts, Held Place);
        'Range: ExamineRange(First Parts, Second Parts, Held Place);
        'And: <<Place := Held Place; For Each Part In Parts Do Examine(Part, Place)>>;
        'Or: ExamineAlternatives(Parts, Held Place);
        'Via: Examine(Second Parts, ViewOf(First Parts, Place));
        'Satisfies: Require List(First Parts, Place);
        Default:
            If MacroP Head Then Examine(SysExpandOnce(Head . Parts), Place)
            Else StdError BldMsg("A call of %w cannot be a pattern", Head)
    End;

% A variable that stands twice matches equal values.
Procedure BindVariable(Variable, Place);
    If Atsoc(Variable, Bindings!*) Then
        Require `(Equal ,(Second Atsoc(Variable, Bindings!*)) ,Place)
    Else Push(List(Variable, Place), Bindings!*);

Procedure RequireConstant(Value, Place);
    Require If Null Value Then `(Null ,Place)
            Else If IntP Value Then `(Eq ,Place ,Value)
            Else List(If IdP Value Then 'Eq Else 'Equal, Place, MkQuote Value);

Procedure ExaminePair(Front, Back, Place);
    <<Require `(PairP ,Place); Examine(Front, `(Car ,Place)); Examine(Back, `(Cdr ,Place))>>;

% As in `(,@Front ,Last): Back takes its fixed number of elements from the end.
Procedure ExamineAppend(Front, Back, Place);
Begin Scalar Size := Held `(Length ,Place), Split := `(Difference ,Size ,(FixedLength Back));
    Require `(And (Null (Cond ((PairP ,Place) (Cdr (LastPair ,Place))) (T ,Place))) (Geq ,Split 0));
    Examine(Front, `(SubSeq ,Place 0 ,Split));
    Examine(Back, `(SubSeq ,Place ,Split ,Size))
End;

Procedure FixedLength Pattern;
    If EqCar(Pattern, 'List) Then Length Cdr Pattern
    Else If EqCar(Pattern, 'Quote) Then Length Second Pattern
    Else If EqCar(Pattern, 'Cons) Then 1 + FixedLength Third Pattern
    Else StdError "A pattern for a list can have only one part of unknown length";

Procedure ExamineVector(Elements, Place);
    <<Require `(VectorP ,Place); Examine(Elements, `(Vector2List ,Place))>>;

Procedure ExamineRange(Low, High, Place);
    Require `(And (IntP ,Place) (Leq ,Low ,Place) (Leq ,Place ,High));

Procedure ExamineRecord(Type, Fields, Place);
Begin Scalar Count := Length Fields, Index := -1;
    Require `(RecordOfP ,Place ',Type ,Count);
    For Each Field In Fields Do Examine(Field, `(SysField ,Place ',Type ,Count ,(Incr Index)))
End;

% (type . fields) if Name is a record's constructor: Point, or DefRecord's MakePoint.
Procedure RecordMadeBy Name;
Begin Scalar Text := Id2String SysPlainName Name;
    If MacroP Name And Get(Name, 'SysFields) Then Return Get(Name, 'SysFields);
    Return SysStartsWithP(Text, "MAKE")
           And Get(SysQualify(SysModuleOfName Name, Intern SubSeq(Text, 4, StringLength Text)),
                   'SysFields)
End;

% A field that a pattern leaves out matches anything.
Procedure ExamineConstruction(Pattern, Place);
Begin Scalar Shape := RecordMadeBy Car Pattern, Given := GivenFields(Shape, Cdr Pattern);
    ExamineRecord(Car Shape,
                  For Each Field In Cdr Shape Collect Car(Cdr Atsoc(Field, Given) Or '(_)),
                  Held Place)
End;

% (field form) for each operand of a constructor: first those by position, and then Field := Form.
Procedure GivenFields(Shape, Operands);
Begin Scalar Unused := Cdr Shape, Given, Field;
    For Each Operand In Operands Do
    <<  Field := If EqCar(Operand, 'SetQ) Then SysPlainName Second Operand
                 Else If Unused Then Pop Unused
                 Else StdError BldMsg("Too many fields for the record %w", Car Shape);
        If Not(Field Memq Cdr Shape) Then
            StdError BldMsg("The record %w has no field %w", Car Shape, Field);
        If Atsoc(Field, Given) Then
            StdError BldMsg("The field %w of the record %w is given twice", Field, Car Shape);
        Push(List(Field, If EqCar(Operand, 'SetQ) Then Third Operand Else Operand), Given) >>;
    Return ReversIP Given
End;

% Every alternative binds the same variables, by storing their values in the same temporaries.
Procedure ExamineAlternatives(Patterns, Place);
Begin Scalar Holders := For Each Variable In VariablesOf Car Patterns Collect
                            List(Variable, NewPart());
    Require('Or . For Each Pattern In Patterns Collect AlternativeTest(Pattern, Place, Holders));
    For Each Holder In Holders Do BindVariable(First Holder, Second Holder)
End;

Procedure AlternativeTest(Pattern, Place, Holders);
Begin Scalar Tests!*, Bindings!*;
    Examine(Pattern, Place);
    If Not SetEqualP(MapCar(Bindings!*, 'Car), MapCar(Holders, 'Car)) Then
        StdError "The alternatives of a pattern must have the same variables";
    For Each Binding In Bindings!* Do Store(Second Atsoc(First Binding, Holders), Second Binding);
    Return Conjunction()
End;

Procedure SetEqualP(A, B);
    Length A = Length B And Length IntersectionQ(A, B) = Length A;

% The place of Fn's value. The view that a Match takes first is taken once, for all its arms.
Procedure ViewOf(Fn, Place);
    If Car SharedView!* = List(Fn, Place) Then Cdr SharedView!* Else List(Fn, Place);

% The view of Place with which Pattern starts, or NIL.
Procedure FirstView(Pattern, Place);
    If Atom Pattern Or RecordMadeBy Car Pattern Then NIL
    Else If Get(Car Pattern, 'SysPattern) Then
        FirstView(Apply(Get(Car Pattern, 'SysPattern), List Pattern), Place)
    Else If Car Pattern Memq '(And Or) Then FirstView(Second Pattern, Place)
    Else If Car Pattern Eq 'Via Then List(Second Pattern, Place);

Procedure Conjunction();
    If Cdr Tests!* Then 'And . Reverse Tests!* Else If Tests!* Then Car Tests!* Else T;

Procedure VariablesOf Pattern;
Begin Scalar Tests!*, Bindings!*, PartCount!* := 0, MostParts!* := 0;
    If SysIsChecking!* Then Return SysCallIn('SysCheck, 'SysPatternVariables, List Pattern);
    Examine(Pattern, 'Anything);
    Return ReversIP MapCar(Bindings!*, 'Car)
End;

End;
