% A tail call takes its caller off the stack, and so out of an error's report. Only calls that go
% round in a loop need to do that.

Export KeepCallers;

% A function, for Tarjan's search for strongly connected components. Tails are the pairs whose Car
% is one of its tail calls. Low ends as the same number for all the functions of one loop.
Record Node(Tails, Low := NIL, IsOpen := NIL);

Fluid '(Nodes!* Open!* Visited!*);

% Alters the forms (DE name parameters body), so that a placed tail call keeps its caller unless a
% chain of tail calls among these functions leads back to that. Gives the forms.
Procedure KeepCallers Definitions;
Begin Scalar Nodes!* := MakeHashTable 'Eq, Open!*, Visited!* := 0;
    For Each `(De ,Name ,_ ,@Body) In Definitions Do HashTablePut(Nodes!*, Name, Node TailsOf Body);
    For Each _ . Caller In HashTablePairs Nodes!* Do
    <<  If Null NodeLow Caller Then Visit Caller;
        For Each Tail In NodeTails Caller
            When Not(Callee Tail And NodeLow Callee Tail = NodeLow Caller) And SysPlaceOf Car Tail
            Do Car Tail := `((Lambda (SysValue) SysValue) ,(Car Tail)) >>;
    Return Definitions
End;

Procedure Callee Tail;
    HashTableGet(Nodes!*, Caar Tail);

% For a sequence of forms. Macros on the way are expanded in place.
Procedure TailsOf Forms;
Begin Scalar Last := Forms And LastPair Forms;
    Return Match Car Last Of
        Satisfies Atom, `(Quote ,_): NIL;
        `(ProgN ,@Body), `((Lambda ,_ ,@Body) ,@_): TailsOf Body;
        `(Cond ,@Clauses), `(Case ,_ ,@Clauses):
            For Each _ . Body In Clauses Join TailsOf Body;
        Form And Satisfies MacroP . _:
            <<Car Last := SamePlace(SysExpandOnce Form, Form); TailsOf Last>>;
        _: List Last
    End
End;

Procedure SamePlace(Form, Original);
    If PairP Form And SysPlaceOf Original Then SysSetPlace(Form, SysPlaceOf Original) Else Form;

Procedure Visit This;
Begin Scalar Number := Incr Visited!*, Other;
    NodeLow This := Number;
    NodeIsOpen This := T;
    Push(This, Open!*);
    For Each Tail In NodeTails This When Other := Callee Tail Do
    <<  If Null NodeLow Other Then Visit Other;
        If NodeIsOpen Other Then NodeLow This := Min(NodeLow This, NodeLow Other) >>;
    If NodeLow This = Number Then
        Repeat <<Other := Pop Open!*; NodeIsOpen Other := NIL; NodeLow Other := Number>>
        Until Other Eq This
End;

End;
