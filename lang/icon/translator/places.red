% What translating an expression gives, and how that is read, assigned to or passed on.
%
% An expression is translated in a mode, which says how much of its result is wanted:
%
%     Effect      only whether it succeeds
%     Value       its value
%     Late        its variable, unless that is one of the procedure's own
%     Variable    its variable
%
% The translation gives a Lisp form for the value, which has no effects, or else a place. A place
% describes a variable to the translator, so that no reference need be made when the program runs.
%
%     Kind        Base                    Key                 Owner
%     Named       a binding
%     Keyword     its name                its row
%     Slot        a record's form         the slot's form
%     Part        a structure's form      a locator's form    what Base was read from
%     Unknown     the form of a result, which may be a reference

DefRecord(IconPlace, Kind, Base, Key, Owner);

% Home says where a variable lives: in the Lisp variable Id (Register), there with a copy in the
% frame (Parameter), in the frame alone (Frame), or in the value cell of Id (Global). A global's
% Meaning is the procedure that it starts as, and IsAssigned says whether it might not stay so.
DefRecord(IconBinding, Name, Home, Id, Slot, Meaning, IsAssigned);

Fluid '(IconScope!*        % the bindings of the routine's variables, by name
        IconNeedsFrame!*   % whether a reference to a variable outside the frame was wanted
        IconErrorsFail!*); % whether the program might make errors fail

Procedure IconTranslate(Node, Mode);
Begin Scalar IconLine!* := IconNodeLine Node;
    Return Apply(Car IconLookUp('Node, IconNodeKind Node), Mode . IconNodeParts Node)
End;

% A form for the value of Node. It may be one of the program's variables, so it will not keep.
Procedure IconValueOf Node;
    IconValueIn IconTranslate(Node, 'Value);

Procedure IconValueIn Result;
    If Not IconPlaceP Result Or IconPlaceKind Result Eq 'Named Then IconReadForm Result
    Else IconSaved IconReadForm Result;

Procedure IconConstantFormP Form;
    NumberP Form
    Or PairP Form And Car Form Memq '(IconNull IconLiteral IconCsetLiteral IconNamedCset);

% A form that goes on giving the value that Result has now.
Procedure IconKept Result;
    If IconPlaceP Result Then IconSaved IconReadForm Result Else Result;

% Emits Form, whose outcome is Value or Test, and gives its result.
Procedure IconCompute(Form, Outcome, Mode);
Begin Scalar MayFail := IconErrorsFail!* Or Not(Outcome Eq 'Value);
    IconHere();
    Return If Mode Eq 'Effect Then (If MayFail Then IconRequire Form Else IconDo Form)
           Else If MayFail Then IconSavedOrFail Form
           Else IconSaved Form
End;

Procedure IconWantsVariableP Mode;
    Mode Eq 'Late Or Mode Eq 'Variable;

Procedure IconNamedPlace Binding;
    MakeIconPlace('Named, Binding, NIL, NIL);

Procedure IconUnknownPlace Form;
    MakeIconPlace('Unknown, Form, NIL, NIL);

Procedure IconReadForm Result;
Begin Scalar Base, Key;
    If Not IconPlaceP Result Then Return Result;
    Base := IconPlaceBase Result;
    Key := IconPlaceKey Result;
    Return Case IconPlaceKind Result Of
               'Named: If IconBindingHome Base Eq 'Frame
                           Then `(IRecordGet IconFrame ,(IconBindingSlot Base))
                           Else IconBindingId Base;
               'Keyword: Second Key;
               'Slot: `(IRecordGet ,Base ,Key);
               'Unknown: `(IconValue ,Base);
               'Part: If IconPlaceP IconPlaceOwner Result Then
                          `(IconFetch (Cond ((PairP ,Key) ,(IconReadForm IconPlaceOwner Result))
                                            (T ,Base))
                                      ,Key)
                      Else `(IconFetch ,Base ,Key)
           End
End;

% A form that assigns Value, and gives NIL if that fails.
Procedure IconStoreForm(Result, Value);
Begin Scalar Base, Key;
    If Not IconPlaceP Result Then Return `(IconNotVariable ,Result ,Value);
    Base := IconPlaceBase Result;
    Key := IconPlaceKey Result;
    Return Case IconPlaceKind Result Of
               'Named: IconAssignmentForm(Base, Value);
               'Keyword: `(IconAssignKeyword ,Base ',(Third Key) ,Value);
               'Slot: `(IRecordPut ,Base ,Key ,Value);
               'Unknown: `(IconAssign ,Base ,Value);
               'Part: `(Cond ((PairP ,Key) ,(IconSplicingForm(IconPlaceOwner Result, Key, Value)))
                             (T (IconStore ,Base ,Key ,Value)))
           End
End;

Procedure IconAssignmentForm(Binding, Value);
    Case IconBindingHome Binding Of
        'Frame: `(IRecordPut IconFrame ,(IconBindingSlot Binding) ,Value);
        'Parameter: `(IRecordPut IconFrame ,(IconBindingSlot Binding)
                                 (SetQ ,(IconBindingId Binding) ,Value));
        Default: `(SetQ ,(IconBindingId Binding) ,Value)
    End;

% Assigning to a substring assigns a new string to its owner.
Procedure IconSplicingForm(Owner, Span, Value);
Begin Scalar Temp := IconNewTemp();
    Return `(And (SetQ ,Temp (IconSpliced ,(IconReadForm Owner) ,Span ,Value))
                 ,(IconStoreForm(Owner, Temp)))
End;

Procedure IconStoreIn(Result, Value);
    If IconPlaceP Result And IconPlaceKind Result Memq '(Named Slot) Then
        IconDo IconStoreForm(Result, Value)
    Else <<IconHere(); IconRequire IconStoreForm(Result, Value)>>;

% A form for Result as the running program passes it on: a reference, or else a value.
Procedure IconResultForm(Result, Mode);
Begin Scalar Base, Key;
    If Not(IconPlaceP Result And IconWantsVariableP Mode) Then Return IconReadForm Result;
    Base := IconPlaceBase Result;
    Key := IconPlaceKey Result;
    Return Case IconPlaceKind Result Of
               'Named: IconNamedResultForm(Result, Mode);
               'Keyword: `(IconKeywordReference ,Base);
               'Slot: `(MakeIconReference 'Slot ,Base ,Key);
               'Unknown: If Mode Eq 'Late Then `(IconUnlessOwn ,Base IconFrame) Else Base;
               'Part: `(IconPartReference
                         (And (PairP ,Key) ,(IconResultForm(IconPlaceOwner Result, Mode)))
                         ,Base ,Key)
           End
End;

Procedure IconNamedResultForm(Place, Mode);
Begin Scalar Binding := IconPlaceBase Place;
    If IconBindingHome Binding Eq 'Global Then
        Return `(MakeIconReference 'Global ',(IconBindingId Binding) ,(IconBindingName Binding));
    If Mode Eq 'Late Then Return IconReadForm Place;
    If Not(IconBindingHome Binding Eq 'Frame) Then IconNeedsFrame!* := T;
    Return `(MakeIconReference 'Slot IconFrame ,(IconBindingSlot Binding))
End;

% The mode for an operand that is read only after others, with these effects, are evaluated.
Procedure IconOperandMode Effects;
    If IconHook 'Eager Then 'Value
    Else If LAnd(Effects, Const IconDisturbs) > 0 Then 'Variable
    Else If LAnd(Effects, Const IconCalls) > 0 Then 'Late
    Else 'Value;

% Translates operands and gives their results. Icon reads variables only when the last operand has
% been evaluated, and again whenever one is resumed. A dialect's hook Eager has each read at once.
Procedure IconOperandResults Nodes;
Begin Scalar Effects := 0, Modes;
    For Each Node In Reverse Nodes Do
        <<Modes := Effects . Modes; Effects := LOr(Effects, IconNodeEffects Node)>>;
    Return For Each Operand In Pair(Nodes, Modes) Collect
               If IconHook 'Eager And Cdr Operand > 0 Then
                   IconKept IconTranslate(Car Operand, 'Value)
               Else IconTranslate(Car Operand, IconOperandMode Cdr Operand)
End;

% Forms for the values of operands, to be used at once.
Procedure IconOperands Nodes;
    For Each Result In IconOperandResults Nodes Collect IconReadForm Result;

End;
