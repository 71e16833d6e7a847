% A language's calls, as error reports, the break loop and the profiler show them.
%
% A translator gives its Lisp forms their places, and the language says which Lisp functions are its
% procedures. lisp-lib/top/frames.red has the details.

Export Span, Placed, DefineActivations = SysDefineActivations,
       WantsVariables!* = SysWantsVariables!*, MakeActivation = MakeSysActivation,
       ActivationName = SysActivationName, ActivationSpan = SysActivationPlace,
       ActivationCount = SysActivationCount, ActivationKind = SysActivationKind,
       ActivationVariables = SysActivationVariables, ActivationEvaluate = SysActivationEvaluate,
       SteppingP, ReachPlace, WantsReport!* = SysWantsFault!*, ShowErrorReport, WaitingCalls;

% (file line column length) for so many bytes from a place, or with 0 for the rest of its line.
Procedure Span(Where, Length);
    Where And With Place Where Do List(File, Line, Column, Length);

% Gives Form, which from now on is known to stand for that text. Where may be NIL.
Procedure Placed(Form, Where, Length);
    If Where And PairP Form Then SysSetPlace(Form, Span(Where, Length)) Else Form;

% The stepper stops at placed forms by itself. An interpreter that has none calls this instead.
Procedure ReachPlace(Where, Length);
Begin Scalar Hook := SysStepHook!*;
    If Hook Then Begin Scalar SysStepHook!*; Apply(Hook, List Span(Where, Length)) End
End;

Inline Procedure SteppingP();
    SysStepHook!*;

% The activations of the calls that are under way, in all languages, innermost first.
Procedure WaitingCalls();
    SysCallIn('SysDebugger, 'SysWaitingCalls, NIL);

% Shows where the last error was. A quiet ErrorSet keeps the calls only while WantsReport!* is T.
Procedure ShowErrorReport();
<<  If SysFault!* Then SysInDebugger('SysReportFault, List SysFault!*);
    ShowErrorSource() >>;

End;
