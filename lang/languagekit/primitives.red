% The kit's names for operations of the kernel and the resident library. An alias costs nothing at
% run time, and keeps its meaning when the internal name behind it changes.

% Hints to the compiler
Export Rarely = SysRarely, Bounded = SysBounded, SkipBytecode = SysSkipBytecode;

% Numbers
Export Decimal = SysDecimal, PlainInteger = SysPlainInteger, SmallDigits = SysSmallDigits,
       FloatSin = SysSin, FloatCos = SysCos, FloatTan = SysTan,
       FloatASin = SysASin, FloatACos = SysACos, FloatATan = SysATan, FloatATan2 = SysATan2,
       FloatSqrt = SysSqrt, FloatExp = SysExp,
       FloatLog = SysLog, FloatLog2 = SysLog2, FloatLog10 = SysLog10;

% Ranges of strings, and vectors
Export CopyOfRange = SysCopyOfRange, JoinRanges = SysJoinRanges, CompareRanges = SysCompareRanges,
       TranslateRange = SysTranslateRange, PackedBytes = SysPackedBytes,
       LeadingBytes = SysLeadingBytes, MostPacked = SysMostPacked, LastIndex = SysLastIndex,
       MapText = SysMapText, VectorOf = SysVector, SortHinted = SysSortHinted;

% Ids, records and functions
Export IdName = SysIdName, InternLoosely = SysInternLoosely, InternedIds = SysInternedIds,
       RecordShape = SysRecordShape, AddressOf = SysAddress, DefineQuietly = SysDefine,
       PlainName = SysPlainName, QualifiedName = SysQualify, MakeClosure = SysMakeClosure;

% Printing
Export PrintToString = SysPrintToString, Briefly = SysBriefly, FreshLine = SysFreshLine,
       OpenCollector = SysOpenCollector, CloseCollector = SysCloseCollector,
       SetChannelPosition = SysSetPosition;

% Files and the operating system
Export TryOpenFile = SysOpenFile, TryOpenPipe = SysOpenPipe, CloseWithStatus = SysClose,
       TryRenameFile = SysRenameFile, ReadableFileP = SysFileP, FileExtension = SysExtension,
       BesideInput = SysBesideInput, ChangeDirectory = SysChangeDirectory,
       SaveValue = SysSave, RestoreValue = SysRestore, SavedFileP = SysSavedFileP,
       WaitStatus = SysWaitStatus, ClockTime = SysClock, LocalTime = SysLocalTime;

% Memory
Export CollectGarbage = SysCollect, HeapFigures = SysHeapFigures,
       HeapAllowance!* = SysHeapAllowance!*, StackAllowance!* = SysStackAllowance!*;

% The session
Export Interactive!* = SysInteractive!*, TryApply = SysTry, TakeRestOfLine = SysTakeRestOfLine;

End;
