% The calls that are under way, for error reports, the break loop and the profiler. The module
% SYSDEBUGGER does the work, and is loaded when one of those first needs it.
%
% The kernel's SysFrames(Inner, Outer) gives the innermost and outermost Lisp frames, with the
% number of any that it leaves out in their place. Each is (kind name count lambda forms variables
% height):
%
%     kind       INTERPRETED; HOT, for interpreted code that has been compiled; COMPILED; or SYSTEM
%     name       NIL for forms that are in no function
%     count      how many frames in a row are like this one
%     forms      the forms that have begun, innermost first. Compiled code gives one, of its lambda.
%     variables  the ids that Eval has bound, or (name . value) for the variables of bytecode
%     height     that of the binding stack, above the frame's own bindings

% One call, as its user knows it. Name is an id or a string, or NIL at the top level. Place is NIL
% or (file line column length). Kind is that of the Lisp frame. Each variable is (name value), or
% (name) if its value is not kept. Evaluate is NIL, or a function that evaluates a line of text in
% the call.
DefRecord(SysActivation, Name, Place, Count, Kind, Variables, Evaluate);

Fluid '(SysDescribers!*     % (language . function) for each language that shows its own calls
        SysWantsVariables!* % whether the activations being made need their variables
        SysFault!*          % what a report of the last error needs, if it may be reported
        SysWantsFault!*     % whether that is kept even for an error whose message is not shown
        SysGivenFault!*     % the fault that the next error only passes on
        !*Profiler          % whether time is being sampled; Off Profiler shows where it went
        SysIsProfiling!*);

% Start() is called for each walk of the stack. It gives a function, which is shown each Lisp frame
% as an activation, innermost first. That gives NIL if the frame is not the language's, T to hide
% it, or else a list of the activations to show in its place.
Procedure SysDefineActivations(Language, Start);
    SysDescribers!* := (Language . Start) . DelatQ(Language, SysDescribers!*);

% Calls the debugger on behalf of an error, which an error in the debugger must not take the place
% of.
Procedure SysInDebugger(Fn, Arguments);
Begin Scalar EMsg!*, ThrowSignal!*, ThrowTag!*, SysErrorPlace!*, SysFault!*, SysWantsFault!*,
             Outcome;
    Outcome := ErrorSet(`(SysCallIn 'SysDebugger ',Fn ',Arguments), NIL, NIL);
    Return If PairP Outcome Then Car Outcome
End;

Put('Profiler, 'SimpFg, '((T (SysBeginProfile NIL)) (NIL (SysEndProfile))));

Procedure SysBeginProfile FoldedFile;
    SysCallIn('SysDebugger, 'SysStartSampling, List FoldedFile);

Procedure SysEndProfile();
    If SysIsProfiling!* Then SysCallIn('SysDebugger, 'SysShowProfile, NIL);

% The kernel calls this when the profiler's clock has ticked.
Procedure SysSample();
    If SysIsProfiling!* Then SysInDebugger('SysTakeSample, NIL);

End;
