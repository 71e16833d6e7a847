% The operating system, channels and memory.

Export SetEnv, GetPid, FileStatus, Delete!-File, GetUnixArgs, Get!-Command!-Args, Date,
       Date!-And!-Time, External_Time, Pwd, ModuleP, ReadLine, Tyo, FlushBuffer, Spaces2,
       Known!-Free!-Space, Set!-Heap!-Size, Set!-BndStk!-Size, !%Reclaim, AfterGcSystemHook$

Publish UnixArgs!*, GcKnt!*$

Fluid '(UnixArgs!*  % a vector of the words of the command line
        GcKnt!*)$   % the number of collections

Procedure SetEnv(Name, Value);
    SysSetEnv(Name, Value)$

Procedure GetPid();
    SysProcessId()$

% (what text . number) for each fact about a file, or NIL if there is no such file.
Procedure FileStatus(Name, WantsTexts);
    For Each Figure In SysFileStatus SysFileName Name
        As What In '(User Group Mode Size WriteTime AccessTime StatusChangeTime)
        Collect What . (WantsTexts And BldMsg("%d", Figure)) . Figure$

Procedure Delete!-File Name;
    RemoveFile SysFileName Name$

Procedure GetUnixArgs();
    UnixArgs!* := List2Vector SysCommandLine()$

Procedure Get!-Command!-Args();
    Cdr SysCommandLine()$

% As "24-Dec-2026".
Procedure Date();
Begin Scalar Short := Lisp::Date();
    Return BldMsg("%w%d", SubSeq(Short, 0, StringLength Short - 2), First SysLocalTime())
End$

Procedure Date!-And!-Time();
    Match SysLocalTime() Of
        `(,_ ,_ ,_ ,Hour ,Minute ,Second ,@_):
            BldMsg("%w %w:%w:%w", Date(), TwoDigits Hour, TwoDigits Minute, TwoDigits Second)
    End$

Procedure TwoDigits N;
    BldMsg("%d%d", N / 10, Remainder(N, 10))$

% Stores the time in seconds as the first element of Buffer.
Procedure External_Time Buffer;
    PutV(Buffer, 0, SysClock() / 1000)$

Procedure Pwd();
    Concat(Lisp::Pwd(), "/")$

% Whether Load would find a file for this module.
Procedure ModuleP Name;
    Not Null SysFindModule SysNameAsString Name$

Procedure ReadLine();
    ChannelReadLine In!* Or ""$

Procedure Tyo Code;
    WriteChar Code$

Procedure FlushBuffer Channel;
    ChannelFlush Channel$

Procedure Spaces2 Column;
    Tab Column$

Procedure Known!-Free!-Space();
    GtHeap NIL$

% The heap and the stacks grow as they are needed.
Procedure Set!-Heap!-Size Size;
    GtHeap NIL$

Procedure Set!-BndStk!-Size Size;
    Size$

Procedure !%Reclaim();
    Reclaim()$

% A program redefines this to be called after each collection. It may throw.
Procedure AfterGcSystemHook();
    NIL$

% While REDUCE is being built, its hook has the form that takes an argument on other Lisps.
Procedure AfterCollection();
Begin Scalar SysAfterCollection!*;
    Incr GcKnt!*;
    If ExprP 'AfterGcSystemHook And SysArity Cdr GetD 'AfterGcSystemHook = 0 Then
        Apply('AfterGcSystemHook, NIL)
End$

End$
