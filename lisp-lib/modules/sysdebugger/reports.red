% The report of an error, which follows the manual's message on standard error.
%
%     ***** Non-numeric argument in arithmetic
%           "free" is not a number, in 3 + "free"
%           at shop.red:4:19, in TOTAL
%                     Amount := Amount + Get(I, 'Price);
%                               ^^^^^^^^^^^^^^^^^^^^^^^
%           called at shop.red:11
%             Total '(Tea Cake);

% Form is the retry form of a continuable error. Names are those of the innermost call's variables.
Record Fault(Message, Form, Calls, Names);

DefConst(Signs, '((Plus2 . "+") (Difference . "-") (Times2 . "*") (Quotient . "/") (Expt . "**")
                  (LessP . "<") (Leq . "<=") (GreaterP . ">") (Geq . ">=")));

Procedure SysFaultNow(Message, Form);
Begin Scalar Frames := SinceBreak FramesNow();
    Return Fault(Message, Form, Activations(Frames, NIL),
                 IdP Form And Form And For Each This In Frames When FrameP This Some NamesOf This)
End;

% Says whether the report gave a place in a file.
Procedure SysReportFault Reported;
    With Fault Reported Do
    <<  If StringP Message Then Explain(Message, Form, Names);
        ShowCalls Calls;
        For Each Call In Calls Some Not FixP Call And LineText SysActivationPlace Call >>;

Procedure Explain(Message, Form, Names);
    Match Form Of
        Operation . Operands When Message = "Non-numeric argument in arithmetic":
            ExplainArithmetic(Operation, Operands);
        Fn . Arguments When Message = "Argument number mismatch":
            ExplainCount(Fn, Length Arguments);
        Name . _ When IdP Name And SaysP(Message, "is an undefined function"):
            ExplainUndefined Name;
        Satisfies IdP When SaysP(Message, "is an unbound ID"):
            Suggest(SysNearestName(Form, NConc(Append(Names, NIL), KnownVariables())));
        _: NIL
    End;

Procedure SaysP(Message, Words);
    StringSearch(Words, Message, 0, StringLength Message);

Procedure ExplainArithmetic(Operation, Operands);
Begin Scalar Texts := MapCar(Operands, 'SysBriefly), Sign := Cdr Atsoc(Operation, Const Signs);
    Say BldMsg("%w is not a number, in %w",
               For Each Operand In Operands As Text In Texts When Not NumberP Operand Some Text,
               If Sign And Length Texts = 2 Then BldMsg("%w %w %w", First Texts, Sign, Second Texts)
               Else BldMsg("%p(%w)", Operation, WithCommas Texts))
End;

Procedure WithCommas Items;
    Match Items Of
        NIL: "";
        List Item: BldMsg("%w", Item);
        Item . Rest: BldMsg("%w, %w", Item, WithCommas Rest)
    End;

Procedure ExplainCount(Fn, Given);
Begin Scalar Definition := If IdP Fn Then Cdr SysUntracedDefinition Fn Else Fn,
             Source := If CodeP Definition Then SysCodeLambda Definition Else Definition,
             Wanted := Definition And SysArity Definition, Place := SysPlaceOf Source,
             Name := If IdP Fn Then Fn Else If CodeP Fn Then SysCodeName Fn Else 'Lambda;
    If Null Wanted Then Return NIL;
    Say BldMsg("%p%w takes %d argument%w, and was given %d",
               Name, If Source Then BldMsg("(%w)", WithCommas Second Source) Else "",
               Wanted, If Wanted = 1 Then "" Else "s", Given);
    If LineText Place Then
        <<Say Concat("it is defined at ", LineText Place); ShowSource(Place, NIL)>>
End;

Procedure ExplainUndefined Name;
    Match SysModuleDefining Name Of
        NIL: Suggest SysNearestName(Name, KnownFunctions());
        Module: Say BldMsg("%p is in the module %p: add `Load %p;'", Name, Module, Module)
    End;

Procedure Suggest Name;
    If Name Then Say BldMsg("did you mean %p?", Name);

End;
