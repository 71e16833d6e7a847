% The commands of the module DEBUG other than tracing. They load it.
%
% A function is known to DEBUG while any of these commands, or a trace, applies to it.

Fluid '(!*Btr             % whether Btr learns of the calls that an error or a throw ends
        !*BtrSave         % whether Btr remembers those that were caught within a known function
        !*TrCount         % whether calls of known functions are counted; Off shows the counts
        !*SaveNames       % whether PrintX keeps its labels from one call to the next
        PpfPrinter!*      % the function with which Ppf prints the forms of a definition
        PropertyPrinter!* % the function with which PList prints a property
        StubPrinter!*     % the function with which a stub prints an argument
        StubReader!*);    % the function of no arguments that gets a stub's value

!*Btr := T;
!*BtrSave := T;
!*TrCount := T;
PpfPrinter!* := 'Print;
PropertyPrinter!* := 'PrettyPrint;
StubPrinter!* := 'PrintX;
StubReader!* := 'SysReadStubValue;

Put('TrCount, 'SimpFg, '((T (SysDebug 'SysResetCounts NIL)) (NIL (SysDebug 'SysShowCounts NIL))));

% Br F, G enters a break loop before and after each call of the functions. In the first the
% parameters can be examined and set, and in the second a new value computed. C goes on; Q gives up.
Macro Procedure Br Form;
    `(SysWatchAnywhere ',(Cdr Form) '(Break) SysBreakHooks!*);

% UnBr F, G undoes Br.
Macro Procedure UnBr Form;
    `(SysUnwatchAnywhere ',(Cdr Form) '(Break) SysBreakHooks!*);

% TrCnt(F, G) counts the calls of the functions, without tracing them. Off TrCount shows the counts.
Macro Procedure TrCnt Form;
    SysWatching(Form, '(Known));

% Btr() shows the calls of known functions that are active, and those that the last error ended.
% Btr(F, G) forgets the latter, and makes the functions known.
Macro Procedure Btr Form;
    If Cdr Form Then `(ProgN (ResBtr) ,(SysWatching(Form, '(Known))))
    Else '(SysDebug 'SysShowCalls NIL);

% Forgets the calls that Btr would show as ended by an error.
Procedure ResBtr();
    SysDebug('SysForgetCalls, NIL);

% Restr(F, G) makes DEBUG forget all about the functions; Restr() about every function.
Macro Procedure Restr Form;
    `(SysDebug 'SysRestoreEach '(,(Cdr Form)));

% Emb Procedure F(X); Body, or (DefEmb F (X) Form ...) in Lisp, wraps a new definition round the
% expr F. Inside it, a call of F is a call of the old definition.
Macro Procedure DefEmb Form;
    `(SysDebug 'SysDefineEmbedding '(,(Cadr Form) (Lambda ,@(Cddr Form))));

% Embed(F, G) puts back the Emb definitions that UnEmbed took away.
Macro Procedure Embed Form;
    SysWatching(Form, '(Embed));

% UnEmbed(F, G) takes away the Emb definitions of the functions.
Macro Procedure UnEmbed Form;
    SysUnwatching(Form, '(Embed));

% Stub(F(X, Y), G()) defines exprs that show their arguments and ask for a value.
Macro Procedure Stub Form;
    `(SysDebug 'SysDefineStubs '(,(Cdr Form) Expr));

% Like Stub, but defines fexprs.
Macro Procedure FStub Form;
    `(SysDebug 'SysDefineStubs '(,(Cdr Form) Fexpr));

% PList(A, B) prints the properties and flags of the ids.
Macro Procedure PList Form;
    `(SysDebug 'SysShowProperties '(,(Cdr Form)));

% Ppf(F, G) prints the definitions of the functions, and what DEBUG knows of them.
Macro Procedure Ppf Form;
    `(SysDebug 'SysShowFunctions '(,(Cdr Form)));

% Like Print, but labels the parts of X that are shared or circular: (%L1: (W) . %L1). Gives NIL.
Procedure PrintX X;
    SysDebug('SysPrintShared, List X);

% Programs order ids by age. In PSL these exist only once DEBUG is loaded, so to a program that uses
% one for something else it must be new.
For Each Name In '(Br UnBr Btr ResBtr ResTr TrIn TrCnt TrOut Stub FStub PList Ppf Embed UnEmbed)
    Do SysMakeDormant Name;

End;
