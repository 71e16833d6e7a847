% What the break loop takes beside PSL's Lisp: RLISP, the language of the chosen frame, and commands
% that start with a colon. Those print on standard error, and have no value.

% Chosen is the number of a call, or NIL until one is chosen. IsRlisp says how the last line was
% read.
Record BreakState(Frames, Chosen := NIL, IsRlisp := NIL);

% What is read in place of a form: a function to apply, and its arguments.
Record Action(Fn, Arguments);

Fluid '(NoValue!*  % what an action gives, which is not printed
        Goal!*);   % where stepping is to stop, or NIL when the program is to run on

NoValue!* := List NIL;

% Any break ends a step that is under way.
Procedure SysNewBreak();
    <<Goal!* := NIL; BreakState SinceBreak Cdr FromBreak FramesNow()>>;

Procedure FromBreak Frames;
    Match Frames Of
        NIL, Frame('System, 'SysBreak) . _: Frames;
        _ . Outer: FromBreak Outer
    End;

Procedure Calls();
    For Each Call In Activations(BreakStateFrames SysBreakState!*, T)
        When Not FixP Call Collect Call;

Procedure ChosenCall();
    For Each Call In Calls() As N From 0 When N = (BreakStateChosen SysBreakState!* Or 0) Some Call;

% ---- Reading and evaluating

Procedure SysReadInBreak();
Begin Scalar Line := ComingLine(), Words := WordsOf Line, Evaluate;
    BreakStateIsRlisp SysBreakState!* := NIL;
    If Null Words Or Line[0] Eq Char !( Then Return Read();
    If Line[0] Eq Char !: Then Return <<SysTakeRestOfLine In!*; Action(`Obey, List Words)>>;
    If Not BreakCommandP Words And ChosenCall() And (Evaluate := SysActivationEvaluate ChosenCall())
        Then Return Action(Evaluate, List SysTakeRestOfLine In!*);
    If Not(Indx(LastCar Words, Size LastCar Words) Memq List(Char !;, Char !$)) Then Return Read();
    BreakStateIsRlisp SysBreakState!* := T;
    Return ReadRlisp CurrentScanTable!*
End;

Procedure ReadRlisp CurrentScanTable!*;
<<  CurrentScanTable!* := RlispScanTable!*;
    Match SysReadCommand() Of
        Form When SysWantsValue() Or IdP Form: Form;
        Form: Action(`EvalInFrame, List Form)
    End >>;

% The rest of the next line that is not blank, which stays unread.
Procedure ComingLine();
Begin Scalar Line := <<SysSkipBlanks In!*; SysTakeRestOfLine In!*>>;
    For Each Code In Reverse String2List Line Do ChannelUnReadChar(In!*, Code);
    Return Line
End;

% The words before any comment, as strings.
Procedure WordsOf Line;
Begin Scalar Word, Words, IsInString;
    For Each Code In AConc(String2List Line, Char Blank) Do
        If Code > Char Blank And (IsInString Or Code Ne Char !%) Then
            <<If Code Eq Char !" Then IsInString := Not IsInString; Push(Code, Word)>>
        Else
        <<  If Word Then Push(List2String ReversIP Word, Words);
            Word := NIL;
            If Code Eq Char !% Then Exit >>;
    Return ReversIP Words
End;

Procedure BreakCommandP Words;
    Null Cdr Words And For Each Name In '("Q" "C" "R" "M" "E" "A" "T" "I" "?" "QUIT")
                           Some SysMapText(Car Words, 'SysUpperCase)
                                Member List(Name, Concat(Name, ";"));

Procedure SysEvalInBreak Form;
    Match Form Of
        Action(Fn, Arguments): <<Apply(Fn, Arguments); NoValue!*>>;
        _ When BreakStateIsRlisp SysBreakState!* Or BreakStateChosen SysBreakState!*:
            EvalInFrame Form;
        _: SysBreakValue!* := Eval Form
    End;

% A slip in RLISP is reported, and does not start another break. An inner variable whose value is
% not kept must not be taken for an outer one of its name.
Procedure EvalInFrame Form;
Begin Scalar Variables := ChosenCall() And SysActivationVariables ChosenCall(),
             !*Break := !*Break And Not BreakStateIsRlisp SysBreakState!*;
    For Each Name . Value In Variables When Null Value And MentionsP(Form, Name) Do
        StdError BldMsg("Machine code has not kept the variable %p", Name);
    Return SysBreakValue!* := WithVariables(Variables, 'Eval, List Form)
End;

Procedure MentionsP(Form, Name);
    Form Eq Name
    Or PairP Form And Car Form Ne 'Quote And For Each Part In Cdr Form Some MentionsP(Part, Name);

Procedure SysPrintInBreak Value;
    If Value Ne NoValue!* Then Print Value;

% ---- The commands

DefConst(Commands,
         `((":where" ShowWhere "list the calls that are waiting, with their lines")
           (":frame" ChooseFrame
            "followed by a number, choose that call; forms are then evaluated in it")
           (":up" ChooseCaller "choose the call that made this one")
           (":down" ChooseCallee "choose the call that this one made")
           (":vars" ShowVariables "show the variables of the chosen call")
           (":step" StepInto "go on to the next line, in this procedure or one that it calls")
           (":next" StepOver "go on to the next line of this procedure or of its caller")
           (":continue" GoOn "go on without stopping")
           (":help" SysDebuggerHelp "show this")));

Procedure SysDebuggerHelp();
<<  For Each List(Name, _, Effect) In Const Commands Do
        ChannelPrintF(StdErr!*, "%f%w%t%w%n", Name, 11, Effect);
    ChannelPrintF(StdErr!*,
                  "A command may be cut short, as in :w. A line that ends with ; or $ is RLISP.%n");
    ChannelPrintF(StdErr!*, "Q leaves this break, A goes back to the top level, %w%n",
                  "and Quit; ends the session.") >>;

Procedure Obey Given;
    Match For Each Row In Const Commands When SysStartsWithP(Car Row, Bare Car Given) Some Row Of
        List(":frame", Fn, _): Apply(Fn, List(Cdr Given And Compress Explode2 Bare Second Given));
        List(_, Fn, _): Apply(Fn, NIL);
        NIL: SysHint BldMsg("There is no command %w; :help lists them.", Car Given)
    End;

Procedure Bare Word;
    SysMapText(If Word[Size Word] Eq Char !; Then SubSeq(Word, 0, Size Word) Else Word,
               'SysLowerCase);

Procedure ShowWhere();
Begin Scalar Number := -1;
    For Each Call In Activations(BreakStateFrames SysBreakState!*, NIL) Do
        If FixP Call Then Say BldMsg("... about %d more calls", Call)
        Else ShowNumbered(Call, Incr Number)
End;

Procedure ShowNumbered(Call, Number);
<<  ChannelPrintF(StdErr!*, "%f%w %d%t%w%n",
                  If Number = (BreakStateChosen SysBreakState!* Or 0) Then ">" Else " ", Number,
                  Size Const Margin + 2,
                  WhereText(LineText SysActivationPlace Call, NameText Call));
    ShowSource(SysActivationPlace Call, NIL);
    If SysActivationCount Call > 1 Then SayRepeated(SysActivationCount Call - 1) >>;

Procedure ChooseFrame Number;
Begin Scalar Count := Length Calls();
    If Null Number Then Number := BreakStateChosen SysBreakState!* Or 0;
    If Count = 0 Then Return SysHint "No call is waiting.";
    If Not(FixP Number And 0 <= Number And Number < Count) Then
        Return SysHint BldMsg("The calls are numbered from 0 to %d.", Count - 1);
    BreakStateChosen SysBreakState!* := Number;
    ShowNumbered(ChosenCall(), Number)
End;

Procedure ChooseCaller();
    ChooseFrame((BreakStateChosen SysBreakState!* Or 0) + 1);

Procedure ChooseCallee();
    ChooseFrame((BreakStateChosen SysBreakState!* Or 0) - 1);

% A language gives a variable a string for its name, and the text of its value.
Procedure ShowVariables();
    Match ChosenCall() And SysActivationVariables ChosenCall() Of
        NIL: SysHint "This call has no variables.";
        Variables:
            For Each Name . Kept In Variables Do
                Say If Null Kept Then BldMsg("%w is not kept by machine code", Name)
                    Else BldMsg("%w = %w", Name,
                                If StringP Name Then Car Kept Else SysBriefly Car Kept)
    End;

End;
