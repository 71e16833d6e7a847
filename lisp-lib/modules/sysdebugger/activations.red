% From the kernel's frames to the calls that a user would recognise. The system's own are left out,
% and each hosted language describes its own. lisp-lib/top/frames.red has the two formats.

% How many of the innermost and of the outermost frames are looked at.
DefConst(InnerFrames, 300, OuterFrames, 60);

Record Frame(Kind, Name, Count, Fn, Forms, Bound, Height);

Fluid '(Unclaimed!*);  % the height below which no inner frame has been given a binding, or NIL

Procedure FramesNow();
    AsFrames SysFrames(Const InnerFrames, Const OuterFrames);

Procedure AsFrames Lists;
    For Each Item In Lists Collect
        Match Item Of
            List(Kind, Name, Count, Fn, Forms, Bound, Height):
                Frame(Kind, Name, Count, Fn, Forms, Bound, Height);
            _: Item
        End;

% The frames that have begun since the innermost break loop did.
Procedure SinceBreak Frames;
    Match Frames Of
        NIL, Frame('System, 'SysBreak) . _: NIL;
        Inner . Outer: Inner . SinceBreak Outer
    End;

% The activations of Frames, innermost first. A number among them counts calls that are left out.
Procedure Activations(Frames, SysWantsVariables!*);
Begin Scalar Describers := For Each _ . Start In SysDescribers!* Collect Apply(Start, NIL);
    Return For Each Made In Joined LispActivations Frames Join
               If FixP Made Then List Made Else Described(Made, Describers)
End;

Procedure SysWaitingCalls();
    For Each Call In Activations(SinceBreak FramesNow(), NIL) When Not FixP Call Collect Call;

Procedure LispActivations Frames;
    For Each This In Frames With Unclaimed!* Collect
        Match This Of
            Frame(Kind, Name, Count, _, Forms):
                MakeSysActivation(If PairP Name Then WatchedName Name Or 'Lambda Else Name,
                                  For Each Form In Forms Some SysPlaceOf Form,
                                  Count, Kind, SysWantsVariables!* And VariablesOf This, NIL);
            _: This
        End;

% Tr and Br call a function's lambda expression, and not its name.
Procedure WatchedName Fn;
    'Debug Memq SysLoadedBuiltIns!*
    And For Each Id In SysInternedIds()
            When SysTracedP Id And Cdr SysUntracedDefinition Id Eq Fn Some Id;

% A function can have two frames, with the one inside the other standing for a part of it: a hot
% loop in an interpreted function, or a form that hot code has left to Eval.
Procedure Joined Made;
    Match Made Of
        Inner . Outer . Rest When Not FixP Inner And Not FixP Outer And PartOfP(Inner, Outer):
        <<  SysActivationPlace Outer := SysActivationPlace Inner Or SysActivationPlace Outer;
            SysActivationVariables Outer :=
                Append(SysActivationVariables Inner, SysActivationVariables Outer);
            Joined(Outer . Rest) >>;
        Inner . Rest: Inner . Joined Rest;
        NIL: NIL
    End;

Procedure PartOfP(Inner, Outer);
    Match List(SysActivationKind Inner, SysActivationName Inner, SysActivationKind Outer) Of
        '(Hot Prog Interpreted), '(Interpreted NIL Hot): T;
        _: NIL
    End;

Procedure Described(Made, Describers);
    Match For Each Describe In Describers Some Apply(Describe, List Made) Of
        'T: NIL;
        NIL: If UsersP Made Then List Made;
        Own: Append(Own, NIL)
    End;

% A top-level command of a compiled file is a function of its own, which has no name for the user.
Procedure UsersP Made;
<<  If SysActivationName Made Eq 'Command And SysActivationKind Made Eq 'Compiled Then
        SysActivationName Made := NIL;
    SysActivationKind Made Ne 'System
    And (SysActivationPlace Made Or Not(SysActivationName Made Memq '(NIL Lambda))) >>;

% FILE:LINE, or NIL for a place in typed text or for none.
Procedure LineText Place;
    Match Place Of
        File . Line . _ When File: BldMsg("%w:%d", File, Line);
        _: NIL
    End;

Procedure NameText Made;
    Match SysActivationName Made Of
        NIL: NIL;
        'Lambda: "a lambda expression";
        Name: BldMsg(If StringP Name Then "%w" Else "%p", Name)
    End;

End;
