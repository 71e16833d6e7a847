% Co-expressions.
%
% A co-expression is a generator, so between results it needs no stack. Original is that generator
% as it was created, and Generator the copy that runs. To work on a result it borrows a Worker,
% which is a coroutine, and it keeps that only if it activates another before it has the result.
%
% &main runs on the program's own stack. Whenever it activates another, it stays in IconDispatch,
% and resumes one worker after another until control comes back to it.
%
% Activators is a stack of (co-expression . how many times in a row). &main never returns to one,
% so it keeps only the latest. Depth counts the co-expressions that wait behind this one.

Fluid '(IconMain!* IconCurrent!*
        IconCoexpressionCount!*  % the latest serial number
        IconTransmitted!*        % the value on its way to IconCurrent!*, or NIL for failure
        IconIdleWorkers!*
        IconTrace!*);            % &trace

IconTrace!* := 0;

Procedure IconStartMain();
<<  IconCoexpressionCount!* := 0;
    IconMain!* := IconCurrent!* := IconCreate NIL;
    IconCoexpressionSize IconMain!* := 1 >>;

Procedure IconCreate Generator;
    MakeIconCoexpression(IconCoexpressionCount!* := IconCoexpressionCount!* + 1, 0, Generator,
                         NIL, NIL, NIL, NIL, 0);

IconStartMain();

Procedure IconRefresh X;
    If Not IconCoexpressionP X Then IconFault(118, X)
    Else If X Eq IconMain!* Then IconFault(215, X)
    Else IconCreate IconCoexpressionOriginal X;

Procedure IconSource();
    Caar IconCoexpressionActivators IconCurrent!* Or IconMain!*;

Procedure IconPopSource();
Begin Scalar Source := IconSource(), Activators := IconCoexpressionActivators IconCurrent!*;
    If Activators And Cdar Activators > 1 Then Cdar Activators := Cdar Activators - 1
    Else IconCoexpressionActivators IconCurrent!* := Cdr Activators;
    Return Source
End;

DefConst(IconDeepestActivation, 200000);  % each level holds a stack, so runaways are stopped here

Procedure IconDeepen(Target, Depth);
    If Depth < Const IconDeepestActivation Then IconCoexpressionDepth Target := Depth + 1
    Else IconFatal(301, NIL);

% Value @ Target.
Procedure IconActivate(Value, Target);
Begin Scalar Self := IconCurrent!*, Activators;
    If Not IconCoexpressionP Target Then
        Return IconBlaming(IconFault(118, Target), "{_ @ _}", Value, Target);
    If Not(Target Eq IconMain!*) Then
    <<  Activators := IconCoexpressionActivators Target;
        If Null IconCoexpressionWorker Target Then
            IconDeepen(Target, IconCoexpressionDepth Self) >>;
    If Caar Activators Eq Self Then Cdar Activators := Cdar Activators + 1
    Else IconCoexpressionActivators Target := (Self . 1) . Activators;
    If IconTracesP() Then IconTraceSwitch(List(": ", IconBriefImage Value, " @ "), Target);
    IconHandOver(Value, Target);
    If Self Eq IconMain!* Then IconDispatch() Else CoroutineYield NIL;
    Return IconTransmitted!*
End;

Procedure IconHandOver(Value, Target);
<<  IconCoexpressionFrame IconCurrent!* := IconFrame!*;
    IconFrame!* := IconCoexpressionFrame Target;
    IconTransmitted!* := Value;
    IconCurrent!* := Target >>;

Procedure IconDispatch();
    While Not(IconCurrent!* Eq IconMain!*) Do
    Begin Scalar Worker := IconCoexpressionWorker IconCurrent!*;
        % In a session, an error may have ended the worker.
        CoroutineResume(If Worker And Not CoroutineDoneP Worker Then Worker Else IconHireWorker(),
                        NIL)
    End;

Procedure IconHireWorker();
Begin Scalar Worker := Car IconIdleWorkers!* Or MakeCoroutine 'IconWork;
    IconIdleWorkers!* := Cdr IconIdleWorkers!*;
    Return IconCoexpressionWorker IconCurrent!* := Worker
End;

Procedure IconWork Ignored;
    While T Do <<IconProduce IconCurrent!*; CoroutineYield NIL>>;

% Gives the next result of Self, or its failure, to the co-expression that activated it last.
Procedure IconProduce Self;
Begin Scalar Result, Source;
    If Null IconCoexpressionGenerator Self Then
        IconCoexpressionGenerator Self := IconCopyOfRecord IconCoexpressionOriginal Self;
    IconFrame!* := NIL;
    Result := IconResume IconCoexpressionGenerator Self;
    If Result Then IconCoexpressionSize Self := IconCoexpressionSize Self + 1;
    Source := IconPopSource();
    IconFrame!* := IconCoexpressionGenerator Self;
    If IconTracesP() Then
        IconTraceSwitch(If Result Then List("returned ", IconBriefImage Result, " to ")
                        Else '("failed to "),
                        Source);
    IconIdleWorkers!* := IconCoexpressionWorker Self . IconIdleWorkers!*;
    IconCoexpressionWorker Self := NIL;
    IconHandOver(Result, Source)
End;

IconOperators('Icon, '(("^" IconRefresh Value Any)));

End;
