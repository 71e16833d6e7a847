% From expressions to Lisp. A sequence of nodes can be wanted in three ways:
%
%     RwValueForm   for its one value, or for its effects if it has none
%     RwListForm    as a list of its values
%     RwPileForm    put on the pile in the variable $PILE
%
% An entry of shape MANY takes a pile as its last argument and returns it with its results on top.
% That is why a call that ends a right-hand side is a tail call, whatever values come before it.

% A list of more nodes than this is built a value at a time, and not by one nest of calls.
DefConst(RwLongestNest, 24);

% So many constants in a row, as in "some text", are copied from a list.
DefConst(RwShortestRun, 3);

Procedure RwProgN Forms;
    If Cdr Forms Then 'ProgN . Forms Else Car Forms;

% For nodes whose shape together is not MANY.
Procedure RwValueForm Nodes;
Begin Scalar Before, Value, After;
    If RwSequenceShape Nodes Neq 'One Or RwShape LastCar Nodes Eq 'One Then
        Return RwProgN RwNodeForms Nodes;
    While RwShape Car Nodes Eq 'None Do <<Before := Car Nodes . Before; Nodes := Cdr Nodes>>;
    Value := RwNodeForm Car Nodes;
    After := RwNodeForms Cdr Nodes;
    Return RwProgN(Append(RwNodeForms ReversIP Before,
                          List `((Lambda (!$Value) ,@After !$Value) ,Value)))
End;

Procedure RwNodeForms Nodes;
    For Each Node In Nodes Collect RwNodeForm Node;

% The form that evaluates one node. It gives the value of a node of shape ONE. For one of shape
% MANY it gives a pile if the node calls an entry, and a list if it calls the library.
Procedure RwNodeForm Node;
    Case RecordType Node Of
        'RwConstant: RwQuoted RwConstantValue Node;
        'RwVariable: RwBindingValue RwFindBinding RwVariableName Node;
        'RwCall:
            If Null RwCallTarget Node Then `(ProgN ,@(RwNodeForms RwCallArguments Node) NIL)
            Else If RwCallsEntryP Node Then RwEntryCallForm(Node, NIL)
            Else If RwTestP Node Then `(RwBoolean ,(RwBuiltinCallForm Node))
            Else RwBuiltinCallForm Node
    End;

Procedure RwCallsEntryP Node;
    RwCallP Node And RwEntryP RwCallTarget Node;

Procedure RwTestP Node;
    RwCallP Node And RwBuiltinP RwCallTarget Node And RwBuiltinGives RwCallTarget Node Eq 'Test;

% Pile is the form of the pile, for an entry that takes one.
Procedure RwEntryCallForm(Call, Pile);
Begin Scalar Entry := RwCallTarget Call, Nodes := RwCallArguments Call, Forms;
    For I := 1 : RwEntryCount Entry Do
        <<Forms := RwNodeForm Car Nodes . Forms; Nodes := Cdr Nodes>>;
    If RwEntryHasRest Entry Then Forms := RwListForm Nodes . Forms;
    If RwEntryShape Entry Eq 'Many Then Forms := Pile . Forms;
    Return RwEntryId Entry . ReversIP Forms
End;

Procedure RwBuiltinCallForm Call;
Begin Scalar Builtin := RwCallTarget Call, Nodes := RwCallArguments Call, Count := Length Nodes;
    Return If RwBuiltinName Builtin = "list" Then RwListForm Nodes
           Else If Count = RwBuiltinCount Builtin And Count = RwSingleCount Nodes
               Then RwBuiltinDirect Builtin . RwNodeForms Nodes
           Else If RwBuiltinGeneral Builtin Then List(RwBuiltinGeneral Builtin, RwListForm Nodes)
           Else `(RwApplyBuiltin ,(RwBuiltinName Builtin) ,(RwListForm Nodes))
End;

% The forms (start stop) of the segment that a library call of shape MANY gives. Splicing a
% constant list, or the variable of a splice pattern, needs neither a check nor a copy.
Procedure RwSegmentForms Call;
Begin Scalar Nodes := RwCallArguments Call, Spliced, Binding;
    If RwCallName Call = "splice" And Null Cdr Nodes Then Spliced := Car Nodes;
    If RwVariableP Spliced Then Binding := RwFindBinding RwVariableName Spliced;
    Return If Binding And RwBindingIsSplice Binding
               Then List(RwBindingForm Binding, RwBindingStop Binding)
           Else If RwConstantP Spliced And RwListP RwConstantValue Spliced
               Then List(RwNodeForm Spliced, NIL)
           Else List(RwNodeForm Call, NIL)
End;

% Nodes, with the splice of one constant in place of each run of constants.
Procedure RwJoinRuns Nodes;
Begin Scalar Pile, Run;
    While Nodes Do
    <<  Run := NIL;
        While RwConstantP Car Nodes Do <<Run := Car Nodes . Run; Nodes := Cdr Nodes>>;
        Pile := If Length Run < Const RwShortestRun Then NConc(Run, Pile)
                Else MakeRwCall("splice", List RwConstantList ReversIP Run, T,
                                RwFindBuiltin "splice", 'Many) . Pile;
        If Nodes Then <<Pile := Car Nodes . Pile; Nodes := Cdr Nodes>> >>;
    Return ReversIP Pile
End;

% A list that is spliced in last is shared, not copied.
Procedure RwListForm Nodes;
Begin Scalar Earlier := ReversIP RwJoinRuns Nodes, Form;
    If Length Earlier > Const RwLongestNest Then
        Return `(RwUnpile ((Lambda (!$Pile) ,(RwPileForm Reverse Cdr Earlier)) NIL)
                          ,(RwPrependForm(Car Earlier, Form)));
    For Each Node In Earlier Do Form := RwPrependForm(Node, Form);
    Return Form
End;

% The form of the list of Node's values followed by those of the form Tail.
Procedure RwPrependForm(Node, Tail);
    Case RwShape Node Of
        'One: RwConsForm(RwNodeForm Node, Tail);
        'None, 'Never: `(ProgN ,(RwNodeForm Node) ,Tail);
        'Many:
            If RwCallsEntryP Node Then `(RwUnpile ,(RwNodeForm Node) ,Tail)
            Else Begin Scalar Ends := RwSegmentForms Node;
                     Return If Tail Or Second Ends Then `(RwSegment ,@Ends ,Tail) Else First Ends
                 End
    End;

% A pair that a pattern took apart is used again, where the result would put it back together.
Procedure RwConsForm(Head, Tail);
    If EqCar(Head, 'ICar) And EqCar(Tail, 'ICdr) And Cadr Head = Cadr Tail Then Cadr Head
    Else `(Cons ,Head ,Tail);

% The form that gives $PILE with the values of Nodes on top. It may assign to $PILE.
Procedure RwPileForm Nodes;
    If Null Nodes Then '!$Pile
    Else RwProgN(For Each Tail On RwJoinRuns Nodes Collect
                     If Null Cdr Tail Then RwPushForm Car Tail
                     Else If RwShape Car Tail Eq 'None Then RwNodeForm Car Tail
                     Else `(SetQ !$Pile ,(RwPushForm Car Tail)));

Procedure RwPushForm Node;
    Case RwShape Node Of
        'One: `(Cons ,(RwNodeForm Node) !$Pile);
        'None: `(ProgN ,(RwNodeForm Node) !$Pile);
        'Never: RwNodeForm Node;
        'Many: If RwCallsEntryP Node Then RwEntryCallForm(Node, '!$Pile)
               Else `(RwPileSegment ,@(RwSegmentForms Node) !$Pile)
    End;

% The Lisp test for a condition of the function Name.
Procedure RwConditionForm(Nodes, Name);
    If RwSequenceShape Nodes Neq 'One Then `(RwHoldsAll ,(RwListForm Nodes) ,Name)
    Else If Null Cdr Nodes And RwTestP Car Nodes Then RwBuiltinCallForm Car Nodes
    Else `(RwHolds ,(RwValueForm Nodes) ,Name);

End;
