% SYSDEBUGGER: error reports, the break loop's frames and stepping, and the profiler. The system
% loads it when it is first needed. In a break loop, :help lists the commands.

On ModernRlisp$
Module SysDebugger$

Publish SysFaultNow, SysReportFault, SysAfterInterrupt, SysNewBreak, SysReadInBreak, SysEvalInBreak,
        SysPrintInBreak, SysDebuggerHelp, SysStartSampling, SysTakeSample, SysShowProfile,
        SysWaitingCalls, SysNearestName, SysModuleDefining$

InParts("sysdebugger/activations.red",
        "sysdebugger/variables.red",
        "sysdebugger/listing.red",
        "sysdebugger/spelling.red",
        "sysdebugger/reports.red",
        "sysdebugger/commands.red",
        "sysdebugger/stops.red",
        "sysdebugger/profiler.red")$

End$
