% From expressions to Lisp. A sequence of nodes can be wanted in three ways:
%
%     ValueForm  for its one value, or its effects   f[n-1]     (rw:f/1 (Subtract n 1))
%     ListForm   as a list of its values             x, .rest   (Cons x rest)
%     PileForm   pushed on the list in $PILE         x, g[y]    (SetQ $Pile (Cons x $Pile))
%                                                               (rw:g/1 y $Pile)
%
% An entry of shape MANY takes a pile as its last argument and returns it with its results on top.
% That is why a call that ends a right-hand side is a tail call, whatever values come before it.

DefConst(LongestNest, 24,  % a list of more nodes is built a value at a time, not by nested calls
         ShortestRun, 3);  % so many constants in a row, as in "some text", are copied from a list

Procedure InSequence Forms;
    If Cdr Forms Then 'ProgN . Forms Else Car Forms;

Procedure Quoted Value;
    If IntP Value Or Null Value Then Value Else MkQuote Value;

% For nodes whose shape together is not MANY.
Procedure ValueForm Nodes;
    If SequenceShape Nodes Ne 'One Or ShapeOf LastCar Nodes Eq 'One Then InSequence NodeForms Nodes
    Else `(Let (!$Value)
            ,@(For Each Node In Nodes Collect
                   If ShapeOf Node Eq 'One Then `(SetQ !$Value ,(NodeForm Node)) Else NodeForm Node)
            !$Value);

Procedure NodeForms Nodes;
    MapCar(Nodes, `NodeForm);

% The form that evaluates one node. It gives the value of a node of shape ONE. For one of shape
% MANY it gives a pile if the node calls an entry, and a list if it calls the library.
Procedure NodeForm Node;
    Match Node Of
        Constant Value:                          Quoted Value;
        Variable Name:                           VariableForm Name;
        Call(_, Arguments, Target := NIL):       `(ProgN ,@(NodeForms Arguments) NIL);
        Call(Target := Entry()):                 EntryCallForm(Node, NIL);
        Call(Target := Builtin(Gives := 'Test)): `(AsBoolean ,(BuiltinCallForm Node));
        Call():                                  BuiltinCallForm Node
    End;

Procedure CallsEntryP Node;
    EntryP CallTarget Node;

% Pile is the form of the pile, for an entry that takes one.
Procedure EntryCallForm(Node, Pile);
Begin Scalar Nodes := CallArguments Node;
    Return With Entry CallTarget Node Do
        PlacedCall(Node, `(,(EntryId CallTarget Node)
                           ,@(For N := 1 : Arity Collect NodeForm Pop Nodes)
                           ,@(If HasRest Then List ListForm Nodes)
                           ,@(If Shape Eq 'Many Then List Pile)))
End;

Procedure PlacedCall(Node, Form);
    Placed(Form, CallPlace Node, CallWidth Node);

Procedure BuiltinCallForm Node;
Begin Scalar Nodes := CallArguments Node;
    Return With Builtin CallTarget Node Do
        If Name = "list" Then ListForm Nodes
        Else PlacedCall(Node, If Arity = Length Nodes And Arity = SingleCount Nodes
                                  Then Direct . NodeForms Nodes
                              Else If General Then List(General, ListForm Nodes)
                              Else `(ApplyBuiltin ,Name ,(ListForm Nodes)))
End;

% The forms (start stop) of the segment that a library call of shape MANY gives. Splicing a
% constant list, or the variable of a splice pattern, needs neither a check nor a copy.
Procedure SegmentForms Node;
    Match Node Of
        Call("splice", List Variable Name) When BindingIsSplice FindBinding Name:
            With Binding FindBinding Name Do List(If Stop Then Path Else VariableForm Name, Stop);
        Call("splice", List Constant Values) When ListP Values: List(Quoted Values, NIL);
        _: List(NodeForm Node, NIL)
    End;

% Nodes, with the splice of one constant in place of each run of constants.
Procedure JoinRuns Nodes;
Begin Scalar Joined, Run;
    While Nodes Do
    <<  Run := NIL;
        While ConstantP Car Nodes Do Push(Pop Nodes, Run);
        If Length Run < Const ShortestRun Then Joined := NConc(Run, Joined)
        Else Push(Call("splice", List ConstantList ReversIP Run, T, FindBuiltin "splice", 'Many),
                  Joined);
        If Nodes Then Push(Pop Nodes, Joined) >>;
    Return ReversIP Joined
End;

% A list that is spliced in last is shared, not copied.
Procedure ListForm Nodes;
Begin Scalar Backwards := ReversIP JoinRuns Nodes, Form;
    If Length Backwards > Const LongestNest Then
        Return `(Unpile (Let (!$Pile) ,(PileForm Reverse Cdr Backwards))
                        ,(PrependForm(Car Backwards, NIL)));
    For Each Node In Backwards Do Form := PrependForm(Node, Form);
    Return Form
End;

% The form of the list of Node's values followed by those of the form Tail.
Procedure PrependForm(Node, Tail);
    Match ShapeOf Node Of
        'One: ConsForm(NodeForm Node, Tail);
        'None, 'Never: `(ProgN ,(NodeForm Node) ,Tail);
        'Many When CallsEntryP Node: `(Unpile ,(NodeForm Node) ,Tail);
        'Many: Begin Scalar List(Start, Stop) := SegmentForms Node;
                   Return If Stop Or Tail Then `(Segment ,Start ,Stop ,Tail) Else Start
               End
    End;

% A pair that a pattern took apart is used again, where the result would put it back together.
Procedure ConsForm(Head, Tail);
    Match PathOf Head . PathOf Tail Of
        `(ICar ,Whole) . `(ICdr ,Whole): Whole;
        _ . NIL: `(List ,Head);
        _ . `(List ,@Others): `(List ,Head ,@Others);
        _: `(Cons ,Head ,Tail)
    End;

% The form that gives $PILE with the values of Nodes on top. It may assign to $PILE.
Procedure PileForm Nodes;
    If Null Nodes Then '!$Pile
    Else InSequence For Each Node . Later On JoinRuns Nodes Collect
             If Null Later Then PushForm Node
             Else If ShapeOf Node Eq 'None Then NodeForm Node
             Else `(SetQ !$Pile ,(PushForm Node));

Procedure PushForm Node;
    Match ShapeOf Node Of
        'One: `(Cons ,(NodeForm Node) !$Pile);
        'None: `(ProgN ,(NodeForm Node) !$Pile);
        'Never: NodeForm Node;
        'Many When CallsEntryP Node: EntryCallForm(Node, '!$Pile);
        'Many: `(PileSegment ,@(SegmentForms Node) !$Pile)
    End;

% The Lisp test for the condition of a rule.
Procedure ConditionForm Rule;
Begin Scalar Rule(Name, _, Nodes) := Rule;
    Return Match Nodes Of
        List Constant 'True: T;
        List(Test And Call(Target := Builtin(Gives := 'Test))): BuiltinCallForm Test;
        _ When SequenceShape Nodes Eq 'One: AtHeading(Rule, `(Holds ,(ValueForm Nodes) ,Name));
        _: AtHeading(Rule, `(HoldsAll ,(ListForm Nodes) ,Name))
    End
End;

End;
