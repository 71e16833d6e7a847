% The syntax tree. `a | b` is a node of the kind Alternation, whose parts are two nodes of the kind
% Name. The pattern Tree('Alternation, Left, Right) takes it apart.

% Parts holds nodes, lists of nodes, names and NILs. Effects has the bits below, for the node itself
% and for all that it contains.
Record Node(Kind, Place, Parts, Effects);

DefConst(CallsBit, 1, DisturbsBit, 2, ReadsScanningBit, 4);

Pattern Procedure `(Tree ,Kind ,@Parts);
    `(Node ,Kind _ (List ,@Parts));

% A procedure as it was declared. Nodes lists every node in its Body. Linking adds the undeclared
% identifiers to Locals, and finds the Globals that it names. The rest belongs to survey.red.
Record Declaration(Name, Parameters := NIL, IsVariadic := NIL, Locals := NIL, Statics := NIL,
                   Body := NIL, Place := NIL, EndPlace := NIL, Dialect := Dialect!*, Nodes := NIL,
                   Globals := NIL, Variant := NIL, YieldsVariables := 'Unknown);

% What is known of a kind of node. Yielded and Assigned say, for each part, whether it is so.
Record Construct(Translator, Traits, Effects, Yielded, Assigned);

% A row is (kind parts translator trait ...). The translator takes a mode and then the parts.
%
%     Calls            it may change anything but the procedure's own variables
%     Disturbs         it may change those too, or be resumed after they have changed
%     Variable         it may yield a variable that is not the procedure's own
%     Names            its first part is the name of a variable
%     Returns          its first part is a result of the procedure
%     (Yields ...)     its results are those of these parts
%     (Assigns ...)    it assigns to these parts
Procedure DefineNodes Rows;
    For Each `(,Kind ,Parts ,Translator ,@Traits) In Rows Do
        Put(PlainName Kind, `Construct,
            Construct(Translator, Traits, If 'Disturbs Memq Traits Then Const DisturbsBit
                                          Else If 'Calls Memq Traits Then Const CallsBit Else 0,
                      Among(Parts, Atsoc('Yields, Traits)), Among(Parts, Atsoc('Assigns, Traits))));

Procedure Among(Parts, Trait);
    Trait And For Each Part In Parts Collect Part Memq Trait;

DefineNodes `(
    (Literal     (Form)               TranslateLiteral)
    (Name        (Name)               TranslateName Names)
    (Keyword     (Name)               TranslateKeyword)
    (Function    (Name)               NIL)  % a built-in one as a callee, which nothing can hide
    (List        (Elements)           TranslateList)
    (Operator    (Callee Arguments)   TranslateOperator)
    (IfNull      (Operand)            TranslateIfNull (Yields Operand))
    (UnlessNull  (Operand)            TranslateUnlessNull (Yields Operand))
    (Dereference (Operand)            TranslateDereference)
    (Subscript   (Base Index)         TranslateSubscript Variable)
    (Section     (Base From Upto)     TranslateSection Variable)
    (Span        (Base From Count Sign) TranslateSpan Variable)  % Base[From +: Count]
    (Field       (Base Name)          TranslateField Variable)
    (Random      (Base)               TranslateRandom Variable Calls)
    (Elements    (Base)               TranslateElements Variable Disturbs)
    (Range       (From Limit Stride)  TranslateToBy Disturbs)
    (Call        (Callee Arguments)   TranslateCall Calls)
    (Apply       (Callee Arguments)   TranslateApply Calls Variable)
    (Selection   (Position Arguments) TranslateSelection (Yields Arguments))
    (Create      (Operand)            TranslateCreate)
    (Activate    (Value Target)       TranslateActivate Calls Variable)

    (Assign      (Left Right)         TranslateAssign Disturbs (Yields Left) (Assigns Left))
    (Tentative   (Left Right)         TranslateTentative Disturbs (Yields Left) (Assigns Left))
    (Augment     (Left Hole Right)    TranslateAugment Disturbs (Yields Left) (Assigns Left))
    (Hole        (Variable)           TranslateLiteral)
    (Swap        (Left Right Undoes)  TranslateSwap Disturbs (Yields Left) (Assigns Left Right))

    (Conjunction (Left Right)         TranslateConjunction (Yields Right))
    (Alternation (Left Right)         TranslateAlternation Disturbs (Yields Left Right))
    (Repetition  (Operand)            TranslateRepetition Disturbs (Yields Operand))
    (Limit       (Operand Count)      TranslateLimit (Yields Operand))
    (FirstOnly   (Operand)            TranslateFirstOnly (Yields Operand))
    (Not         (Operand)            TranslateNot)
    (Compound    (Earlier Last)       TranslateCompound (Yields Last))
    (If          (Test Yes No)        TranslateIf (Yields Yes No))
    (Case        (Control Labels Bodies Fallback) TranslateCase (Yields Bodies Fallback))
    (Scan        (Subject Body)       TranslateScan Calls (Yields Body))
    (While       (Control Body)       TranslateWhile Variable)
    (Until       (Control Body)       TranslateUntil Variable)
    (Every       (Control Body)       TranslateEvery Variable)
    (Break       (Operand)            TranslateBreak)
    (Next        ()                   TranslateNext)
    (Initial     (Operand)            TranslateInitial)
    (Fail        ()                   TranslateFail)
    (Return      (Operand)            TranslateReturn Returns)
    (Suspend     (Operand Body)       TranslateSuspend Returns Disturbs)

    (Procedure   (Name Source)        NIL)  % a Declaration, or a function that parses one
    (Record      (Name Fields)        NIL)
    (Global      (Name)               NIL)
    (Link        (Name)               NIL)
    (Invocable   (Name)               NIL)
    (Strict      ()                   NIL));  % forbids undeclared identifiers

Inline Procedure ConstructOf Kind;
    Get(Kind, `Construct);

Procedure HasTraitP(Node, Trait);
    Trait Memq ConstructTraits ConstructOf NodeKind Node;

Procedure NewNode(Kind, Place, Parts);
    Node(Kind, Place, Parts, LOr(ConstructEffects ConstructOf Kind, EffectsOf Parts));

% NodeAt(Token, 'Not, Operand) is a node that stands where the token does.
Macro Procedure `(NodeAt ,Token ,Kind ,@Parts);
    `(NewNode ,Kind (TokenPlace ,Token) (List ,@Parts));

Procedure WithEffect(Node, Bit);
    <<NodeEffects Node := LOr(NodeEffects Node, Bit); Node>>;

% The node for a constant Lisp form.
Procedure ConstantNode Form;
    Node('Literal, NIL, List Form, 0);

DefConst(NullForm, ''!&Null);

Procedure NullNode();
    ConstantNode Const NullForm;

% The effects of a node, or of all the nodes in a list.
Procedure EffectsOf X;
Begin Scalar Effects := 0;
    If NodeP X Then Return NodeEffects X;
    For Each Part In X Do Effects := ILOr(Effects, EffectsOf Part);
    Return Effects
End;

Procedure HasEffectP(X, Bit);
    LAnd(EffectsOf X, Bit) > 0;

Procedure NodesOfKind(Nodes, Kind);
    For Each Node In Nodes When NodeKind Node Eq Kind Collect Node;

% Every node in X, in the order of the source.
Procedure NodesIn X;
    ReversIP GatherNodes(X, NIL);

Procedure GatherNodes(X, Found);
    If NodeP X Then GatherNodes(NodeParts X, X . Found)
    Else <<For Each Part In X Do Found := GatherNodes(Part, Found); Found>>;

% The nodes in X whose own results become those of X, in front of Found.
Procedure SourcesOf(X, Found);
    If Not NodeP X Then <<For Each Part In X Do Found := SourcesOf(Part, Found); Found>>
    Else If ConstructYielded ConstructOf NodeKind X Then
        SourcesAmong(X, ConstructYielded ConstructOf NodeKind X, Found)
    Else X . Found;

Procedure SourcesAmong(Node, Choices, Found);
<<  For Each IsChosen In Choices As Part In NodeParts Node When IsChosen Do
        Found := SourcesOf(Part, Found);
    Found >>;

% The nodes whose variables Node assigns to.
Procedure TargetsOf Node;
    SourcesAmong(Node, ConstructAssigned ConstructOf NodeKind Node, NIL);

End;
