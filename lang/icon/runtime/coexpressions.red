% Co-expressions.
%
% A co-expression is a generator, so between results it needs no stack. Original is that generator
% as it was created, and Generator the copy that runs. To work on a result it borrows a Worker,
% which is a coroutine, and it keeps that only if it activates another before it has the result.
%
% &main runs on the program's own stack. Whenever it activates another, it stays in Dispatch,
% and resumes one worker after another until control comes back to it.
%
% Activators is a stack of (co-expression . how many times in a row). &main never returns to one,
% so it keeps only the latest. Depth counts the co-expressions that wait behind this one.

Fluid '(Main!* Current!*
        CoexpressionCount!*  % the latest serial number
        Transmitted!*        % the value on its way to Current!*, or NIL for failure
        IdleWorkers!*
        Trace!*);            % &trace
Trace!* := 0;
Main!* := Current!* := Coexpression(Serial := 1, Original := NIL, Size := 1);
CoexpressionCount!* := 1;

Procedure NewCoexpression Generator;
    Coexpression(Incr CoexpressionCount!*, Generator);

Procedure LatestActivator();
    Caar CoexpressionActivators Current!* Or Main!*;

Procedure PopSource();
    With Coexpression Current!* Do
        Prog1(LatestActivator(), If Activators And Cdar Activators > 1 Then Decr Cdar Activators
                                 Else Activators := Cdr Activators);

DefConst(DeepestActivation, 200000);  % each level holds a stack, so runaways are stopped here

% Value @ Target.
Procedure ActivateWith(Value, Target);
Begin Scalar Self := Current!*, Activators;
    If Not CoexpressionP Target Then Return Blaming(Fault(118, Target), "{_ @ _}", Value, Target);
    If Target Ne Main!* Then
    <<  Activators := CoexpressionActivators Target;
        If Null CoexpressionWorker Target
           And (CoexpressionDepth Target := CoexpressionDepth Self + 1) > Const DeepestActivation
        Then Fatal(301, NIL) >>;
    If Caar Activators Eq Self Then Incr Cdar Activators
    Else CoexpressionActivators Target := (Self . 1) . Activators;
    If TracesP() Then TraceSwitch(List(": ", BriefImage Value, " @ "), Target);
    HandOver(Value, Target);
    If Self Eq Main!* Then Dispatch() Else CoroutineYield NIL;
    Return Transmitted!*
End;

Procedure HandOver(Value, Target);
<<  CoexpressionFrame Current!* := Frame!*;
    Frame!* := CoexpressionFrame Target;
    Transmitted!* := Value;
    Current!* := Target >>;

Procedure Dispatch();
    While Current!* Ne Main!* Do
    Begin Scalar Worker := CoexpressionWorker Current!*;
        % In a session, an error may have ended the worker.
        CoroutineResume(If Worker And Not CoroutineDoneP Worker Then Worker Else HireWorker(), NIL)
    End;

Procedure HireWorker();
    CoexpressionWorker Current!* :=
        If IdleWorkers!* Then Pop IdleWorkers!* Else MakeCoroutine `Work;

Procedure Work Ignored;
    While T Do <<Produce Current!*; CoroutineYield NIL>>;

% Gives the next result of Self, or its failure, to the co-expression that activated it last.
Procedure Produce Self;
    With Coexpression Self Do
    Begin Scalar Result, Source;
        Frame!* := NIL;
        Result := Resume(Generator Or (Generator := CopyOfRecord Original));
        If Result Then Incr Size;
        Source := PopSource();
        Frame!* := Generator;
        If TracesP() Then TraceSwitch(If Result Then List("returned ", BriefImage Result, " to ")
                                      Else '("failed to "), Source);
        Push(Worker, IdleWorkers!*);
        Worker := NIL;
        HandOver(Result, Source)
    End;

BuiltIn("^", Value, X,
        If Not CoexpressionP X Then Fault(118, X)
        Else If X Eq Main!* Then Fault(215, X)
        Else NewCoexpression CoexpressionOriginal X);

End;
