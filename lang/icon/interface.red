% What a dialect can use, with Import Icon. docs/icon.md shows how one is added.

% The tables, and running a program
Export RunFile, DefineCommands, Wanted, DeriveDialect, DefineRow, DefineSameRow, DefineRows,
       OwnRows, LookUp, LookUpIn, Prog1, JoinedText, Joined, Dialect!*, ShownImage;

% The scanner, the parser and the tree
Export Apart, AtLoopDepth, InLoop, RequireContext, CompoundOf, ExpressionAfter, ParseIf,
       ParseClauses, DoClause, LoopDepth!*, ParseFile, SkipSemicolons, NameOrString, NewLocals,
       FieldNames, EndDeclaration, SyntaxOf, Syntax, Word, SyntaxError, ExpectName, ExpectCloser,
       Expression, ExpressionOrNull, Phrase, Respelled, Separated, ArgumentsUpTo, OperatorNode,
       BuildBinary, BuildUnary, BuildAugmented, Augmented, ParseName, ParseLiteral, KeywordNode,
       ParseList, DefineInfix, AssignmentLevel, RangeLevel, ConcatenationLevel, PowerLevel,
       LimitationLevel, PostfixLevel, PreprocessFile, FindFile, ScanError, NameStartP, LineEndP,
       SkipBlanks, TokensOfFile, ScanWord, ScanLongestSign, ScanEscape, Scanned!*, StartsLine!*,
       Complaint, Tree, DefineNodes, NewNode, NodeAt, ConstantNode, NullNode, NullForm, Node,
       Declaration;

% The translator
Export Emit, GoWhen, Mark, NoteLine, NewTemp, EmitSet, Saved, Fail!*, Place!*, Label,
       TranslateFirstOnly, WhileFruitful, TranslateName, Subscripted, Access, Translate, ValueOf,
       Compute, Operands, GeneratorFormOf, Self!*, BindingOf, ReadForm, Frozen, StoreIn;

% The run-time library
Export RemainderOf, RandomNumber, BuiltIn, Defining!*, ParameterType, ToString, ToInteger,
       ToSmallInteger, CsetString, Cset, NamedCset, NamedCsets, Fetch, Store, PositionOffset,
       ListLocator, WithinP, Locate, LocateInText, LocateRandom, LocatorsOf, SizeOf, Fixed,
       MomentNow, TwoDigits, Moment, Fault, Blaming, Fatal, EndProgram, OpenFile, CloseFile,
       WriteAll, WriteLine, Output!*, TypeName, SerialOf, ImageText, LabelParts, Quoted, ImageOf,
       CopyOf, FirstValue, NextValue, Invoke, ProcNamedBy, DequeItem, NewList, ListOf, ListValues,
       PutOne, PullLast, SubscriptByName, ElementsByName, NextBal, StartSearch, Subject!*,
       SortStructure, SortTable, Replaced, CompareTexts, Mapped, NewTable, EntryFor, CurrentEntry,
       FetchEntry, StoreEntry, Display, Level!*, NullValue, NullP, CsetP, InstanceP, Resume,
       NewGenerator, GeneratorOfValues, DefineMethods, FromText, TextOf, StrLength, Str, OffsetOf,
       SameP, Empty!*, Deque, Table, Entry, Proc, File;

% The same under plain names, for programs that say Load Icon. A compiled table of functions calls
% those from IconRegister on.
KeepNames `((IconResume Resume) (IconRunFile RunFile) (IconDeriveDialect DeriveDialect)
            (IconDefine DefineRow) (IconDefineInfix DefineInfix) (IconBuildBinary BuildBinary)
            (IconOperators Operators) (IconFunctions Functions) (IconRegister Register)
            (IconToNumber ToNumber) (IconToInteger ToInteger) (IconToSmallInteger ToSmallInteger)
            (IconToReal ToReal) (IconFault Fault) (IconBlameCall BlameCall)
            (IconBlameOperator BlameOperator));

Put('IconSumLevel, 'Const, Const SumLevel);

End;
