% The syntax tree.
%
% A node's Parts are nodes, lists of nodes, names and NILs. Its row in the table Node gives the
% function that translates it, whose parameters name the parts, and then any of these:
%
%     Calls       it may change anything but the procedure's own variables
%     Disturbs    it may change those too, or be resumed after they have changed
%     Variable    it may yield a variable that is not the procedure's own
%     Names       its first part is the name of a variable
%     Assigns     it assigns to the parts whose numbers follow
%     Suspends    it makes its procedure a generator
%     Returns     its first part is a result of the procedure
%     a number    its results are those of the part with that number, counting from 1

DefRecord(IconNode, Kind, Line, Parts, Effects);

% A node's Effects are these bits, of itself and of all that it contains.
DefConst(IconCalls, 1, IconDisturbs, 2, IconReadsScanning, 4);

% A procedure as it was declared. Locals gains the undeclared identifiers when the program is
% linked, and Nodes lists every node in it. Variant and YieldsVariables belong to the translator.
DefRecord(IconDeclaration, Name, Parameters, IsVariadic, Locals, Statics, Body, EndLine, Dialect,
          Nodes, Variant, YieldsVariables);

Procedure IconTraits Kind;
    Cdr IconLookUp('Node, Kind);

Procedure IconHasTraitP(Node, Trait);
    Trait Memq IconTraits IconNodeKind Node;

Procedure IconNode(Kind, Line, Parts);
Begin Scalar Traits := IconTraits Kind,
             Own := If 'Disturbs Memq Traits Then Const IconDisturbs
                    Else If 'Calls Memq Traits Then Const IconCalls
                    Else If Kind Eq 'Keyword And First Parts Member '("pos" "subject") Then
                        Const IconReadsScanning
                    Else 0;
    Return MakeIconNode(Kind, Line, Parts, LOr(Own, IconEffects Parts))
End;

% The effects of a node, or of all the nodes in a list.
Procedure IconEffects X;
Begin Scalar Effects := 0;
    If IconNodeP X Then Return IconNodeEffects X;
    For Each Part In X Do Effects := LOr(Effects, IconEffects Part);
    Return Effects
End;

Procedure IconHasEffectP(X, Effect);
    LAnd(IconEffects X, Effect) > 0;

Procedure IconKindP(Node, Kind);
    IconNodeP Node And IconNodeKind Node Eq Kind;

Procedure IconPart(Node, Number);
    Nth(IconNodeParts Node, Number);

% The node for a constant Lisp form.
Procedure IconConstant Form;
    MakeIconNode('Literal, 0, List Form, 0);

Procedure IconNullNode();
    IconConstant '(IconNull);

% Every node in X, in the order of the source.
Procedure IconNodesIn X;
    ReversIP IconGatherNodes(X, NIL);

Procedure IconGatherNodes(X, Found);
    If IconNodeP X Then IconGatherNodes(IconNodeParts X, X . Found)
    Else <<For Each Part In X Do Found := IconGatherNodes(Part, Found); Found>>;

% The nodes in X whose own results become those of X, in front of Found.
Procedure IconSourcesOf(X, Found);
Begin Scalar Passes;
    If Not IconNodeP X Then
        Return <<For Each Part In X Do Found := IconSourcesOf(Part, Found); Found>>;
    For Each Trait In IconTraits IconNodeKind X Do
        If Trait Eq 'Assigns And Passes Then Exit NIL
        Else If FixP Trait Then <<Passes := T; Found := IconSourcesOf(IconPart(X, Trait), Found)>>;
    Return If Passes Then Found Else X . Found
End;

% The nodes whose variables Node assigns to.
Procedure IconTargetsOf Node;
    IconSourcesOf(For Each Number In Cdr IconHasTraitP(Node, 'Assigns) Collect
                      IconPart(Node, Number),
                  NIL);

End;
