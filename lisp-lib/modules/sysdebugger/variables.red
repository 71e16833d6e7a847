% The variables of a Lisp frame. That of a fluid is (name value height), with the height of its
% binding, by which it can be assigned.

Procedure VariablesOf This;
Begin Scalar Names := NamesOf This, Variables;
    Unclaimed!* := Min(Unclaimed!* Or FrameHeight This, FrameHeight This);
    Variables := For Each Name In Names Collect Variable(Name, This);
    For Others := 2 : Min(FrameCount This, Unclaimed!*) Do
        For Each Name In Names When BoundFluidlyP(Name, This) Do Claim Name;
    Return ReversIP Innermost Variables
End;

% Those that no inner one of the same name hides.
Procedure Innermost Variables;
    For Each Found In Variables With Seen When Not(Car Found Memq Seen) Collect
        <<Push(Car Found, Seen); Found>>;

Procedure Variable(Name, This);
Begin Scalar Height;
    If Not BoundFluidlyP(Name, This) Then
        Return Name . (Atsoc(Name, FrameBound This) And List Cdr Atsoc(Name, FrameBound This));
    Height := Claim Name;
    Return Match Height And SysValueAt(Name, Height) Of
        List Value: List(Name, Value, Height);
        NIL: List Name
    End
End;

Procedure BoundFluidlyP(Name, This);
    FrameKind This Ne 'Compiled Or FluidP Name Or GlobalP Name;

% The height of the innermost binding of Name that belongs to no inner frame.
Procedure Claim Name;
Begin Scalar Height := SysBindingBelow(Name, Unclaimed!*);
    If Height Then Unclaimed!* := Height - 1;
    Return Height
End;

% The names that the user gave to a frame's variables, the latest bound first.
Procedure NamesOf This;
    For Each Name In Match This Of
                         Frame(Kind := 'System): NIL;
                         Frame(Kind := 'Interpreted, Bound := Ids): Ids;
                         Frame(Fn := Fn, Forms := List Form):
                             NConc(BoundAround SysPathTo(Fn, Form), Reverse Second Fn)
                     End
        When Name And Not SysInternalP Name And Not(Name Memq '(!*MsgP !*EMsgP !*Backtrace))
        Collect Name;

% Path is a form of the core language, followed by those around it.
Procedure BoundAround Path;
    For Each Inner In Path As Outer In Cdr Path Join
        Match Outer Of
            `(Prog ,Names ,@_), `(SysOpenProg ,_ ,Names ,@_): Reverse Names;
            `((Lambda ,Names ,@_) ,@Operands) When Not(Inner Memq Operands): Reverse Names;
            _: NIL
        End;

% Applies Fn with those of the variables bound that have ids for names and whose values are kept.
% Afterwards each fluid among them has the value that it was left with.
Procedure WithVariables(Variables, Fn, Arguments);
Begin Scalar Kept := For Each Found In Variables When IdP Car Found And Cdr Found Collect Found;
    Return SysApplyBinding(MapCar(Kept, 'Car), MapCar(Kept, 'Cadr), `ApplyAndStore,
                           List(Kept, Fn, Arguments))
End;

Procedure ApplyAndStore(Variables, Fn, Arguments);
    Unwind!-Protect(Apply(Fn, Arguments),
                    For Each Name . Value . More In Variables
                        When Not UnboundP Name And ValueCell Name Ne Value Do
                        If More Then SysSetValueAt(Name, Car More, List ValueCell Name)
                        Else SysHint BldMsg("%p is compiled, and keeps its old value.", Name));

End;
