% The library's side of the compiler: when to compile, and the warnings that must wait.
%
% A call of a function that is not defined yet is usually a forward reference. So it is noted, and
% reported only if it is still wrong at the end of the file, or at the next command typed at the
% terminal that is not a definition.

Fluid '(!*Comp               % whether PutD compiles what it defines
        !*NoLinkE            % whether calls in tail position keep their caller's frame
        !*PWrds              % whether the size of each compiled function is shown
        SysTrustsCalls!*     % whether no call is checked
        SysKeptForms!*       % the commands of the module being compiled, the latest first
        SysFaslDefinitions!* % (name type . code) for what FaslOut has compiled and not defined
        SysDoubtfulCalls!*); % the keys (caller callee . count) of the calls still to be checked

SysDoubtfulCalls!* := MakeHashTable 'Equal;

% Compiles the interpreted functions that have these names.
Procedure Compile Names;
<<  For Each Name In Names Do SysCompileByName Name;
    If Null SysInputFiles!* Then SysCheckCalls() >>;

Procedure SysCompileByName Name;
Begin Scalar Definition := SysUntracedDefinition Name;
    If Null Definition Then ErrorPrintF("*** %r is not defined, so it cannot be compiled", Name)
    Else If Not CodeP Cdr Definition Then
        SysInstall(Name, Car Definition, SysCompileFunction(Name, Cdr Definition))
End;

% The code pointer for a lambda expression. Name is what messages call it. Nothing is defined, and
% calls of undefined functions are not reported.
Procedure CompileLambda(Name, Fn);
    Car SysCompile(Name, Fn);

% CompileLambda, with its calls checked.
Procedure SysCompileFunction(Name, Fn);
Begin Scalar Compiled := SysCompile(Name, If !*NoLinkE Then SysWithoutTailCalls Fn Else Fn);
    For Each Doubt In Cdr Compiled Do
        If PairP Doubt Then SysNoteCall(Name, Car Doubt, Cdr Doubt)
        Else If SysKeptForms!* Then SysKeep(`(Fluid '(,Doubt)), 'LoadTime);
    If !*PWrds Then ErrorPrintF("*** %p: length %d", Name, SysCodeSize Car Compiled);
    Return Car Compiled
End;

Procedure SysWithoutTailCalls Fn;
    SysCopyPlace(Fn, `(Lambda ,(Cadr Fn) ((Lambda (SysValue) SysValue) (ProgN ,@(Cddr Fn)))));

Procedure SysCopyPlace(Old, New);
    If SysPlaceOf Old Then SysSetPlace(New, SysPlaceOf Old) Else New;

Procedure SysNoteCall(Caller, Callee, Count);
    If SysTrustsCalls!* Then NIL
    Else If GetD Callee And Null SysKeptForms!*
            And (Null SysInputFiles!* Or SysSystemDefinition Callee)
        Then SysCheckCall(Caller, Callee, Count)
        Else HashTablePut(SysDoubtfulCalls!*, Caller . Callee . Count, T);

% PutD, compiling whether or not !*Comp is on.
Procedure CompD(Name, Type, Body);
Begin Scalar !*Comp := T;
    Return PutD(Name, Type, Body)
End;

% Compiles a definition. Meanwhile the name has its new type, for the calls that it makes of itself.
Procedure SysCompileDefinition(Name, Type, Fn);
Begin Scalar Old := GetD Name;
    SysDefine(Name, Type, Fn);
    Return Unwind!-Protect(SysCompileFunction(Name, Fn),
                           If Old Then SysDefine(Name, Car Old, Cdr Old) Else RemD Name)
End;

Procedure SysCheckCalls();
Begin Scalar Calls;
    If SysKeptForms!* Then Return NIL;
    Calls := HashTableKeys SysDoubtfulCalls!*;
    HashTableClear SysDoubtfulCalls!*;
    For Each Call In Calls Do SysCheckCall(Car Call, Cadr Call, Cddr Call)
End;

Procedure SysCheckCall(Caller, Callee, Count);
Begin Scalar Wanted,
             Definition := Cdr Atsoc(Callee, SysFaslDefinitions!*) Or SysUntracedDefinition Callee;
    If Null Definition Then Return ErrorPrintF("*** in %p: %p is not defined", Caller, Callee);
    If Not(Car Definition Eq 'Expr) Then
        Return ErrorPrintF("*** in %p: the %p %p is used before it is defined",
                           Caller, Car Definition, Callee);
    Wanted := SysArity Cdr Definition;
    If Wanted And Wanted Neq Count Then
        ErrorPrintF("*** in %p: %p takes %d argument%w, not %d",
                    Caller, Callee, Wanted, If Wanted = 1 Then "" Else "s", Count)
End;

% The number of arguments of a lambda expression or a code pointer; NIL if it takes any number.
Procedure SysArity Fn;
    If CodeP Fn Then Code!-Number!-Of!-Arguments Fn Else Length Cadr Fn;

End;
