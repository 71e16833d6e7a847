% DEBUG: tracing, breaks round calls, backtraces, counts, embedding and stubs. It needs no Load.
%
%     Tr UnTr TrSt UnTrSt TrIn    trace calls and assignments
%     TraceCount NewTrBuff        hide trace lines; save more of them for Tr()
%     TrOut StdTrace              send the trace to a file
%     Br UnBr                     break before and after calls
%     Btr ResBtr                  the calls that an error ended, with their arguments
%     TrCnt                       count calls, which Off TrCount shows
%     DefEmb Embed UnEmbed        wrap a definition round a function
%     Stub FStub                  define functions that ask for their values
%     Restr                       undo all of these
%     PList Ppf PrintX            print properties, definitions and shared structure

On ModernRlisp$
Module SysDebug$

InParts("debug/watches.red",
        "debug/printx.red",
        "debug/trace-lines.red",
        "debug/calls.red",
        "debug/rewriting.red",
        "debug/reports.red",
        "debug/stubs.red")$

AdoptOldWatches()$

End$
