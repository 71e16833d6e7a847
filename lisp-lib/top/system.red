% The process: time, memory and the ways out.

Fluid '(LispBanner!*   % what the Lisp loop prints as it starts
        Date!*         % the banner that SaveSystem was last given, with its date
        InitForms!*    % the forms that an image evaluates as it starts
        !*Time         % whether the top loops show the time that each command took
        !*GC           % whether Reclaim reports
        SysLastTime!*);

LispBanner!* := "PSL, 20-Dec-26";
SysLastTime!* := 0;

% Today's date, as "16-Dec-82".
Procedure Date();
Begin Scalar Now := SysLocalTime();
    Return BldMsg("%d-%w-%d%d",
                  Third Now,
                  SubSeq("JanFebMarAprMayJunJulAugSepOctNovDec",
                         3 * Second Now - 3, 3 * Second Now),
                  Remainder(First Now / 10, 10), Remainder(First Now, 10))
End;

% Prints the processor time used since it was last called.
Procedure ShowTime();
Begin Scalar Now := Time();
    PrintF("%fTIME: %d MS%n", Now - SysLastTime!*);
    SysLastTime!* := Now
End;

% Collects all garbage now.
Procedure Reclaim();
<<  SysCollect();
    If !*GC Then ErrorPrintF("*** Garbage collection: %d bytes in use", First SysHeapFigures()) >>;

% The number of words that the heap can still hold. PSL asks for it with the argument NIL.
Procedure GtHeap Ignored;
    (Second SysHeapFigures() - First SysHeapFigures()) / 8;

% The room for machine code, in words. It comes out of the same memory as the heap.
Procedure Free!-BPS();
    GtHeap NIL;

% Ends the process with the given exit status, once all output is written.
Procedure ExitWithStatus Status;
<<  SysCheckCalls();
    SysEndProfile();
    If SysFaslFile!* Then
        ErrorPrintF("*** `%w' was not written: FASLEND is missing", SysFaslFile!*);
    SysExit Status >>;

% Ends the process.
Procedure ExitLisp();
    ExitWithStatus 0;

% Ends the process.
Procedure Quit();
    ExitWithStatus 0;

% Writes the state of this Lisp to File, for rlisp --image. The image starts by showing Banner and
% evaluating the list Forms.
Procedure SaveSystem(Banner, File, Forms);
<<  If Banner Then Date!* := LispBanner!* := BldMsg("%w, %w", Banner, Date());
    Begin Scalar InitForms!* := Forms; DumpLisp File End >>;

% Writes the state of this Lisp to File, for rlisp --image.
Procedure DumpLisp File;
    <<SysCallIn('Image, 'SysImageWrite, List SysFileName File); NIL>>;

% Abandons whatever is running, and goes back to the top level.
Procedure Reset();
    Throw('!$Reset!$, NIL);

End;
