% Parsing what RPrint prints gives the same form, and so does reading what PrettyPrint prints,
% for every command of the resident library and of several modules.
On Comp;
Fluid '(Procedures Faults Commands);
SysRequire 'Help;
Procedures := Faults := 0;

Procedure FormsOf(File, Reader);
Begin Scalar In!* := OpenSourceFile File, Forms, Form;
    While Not((Form := Apply(Reader, NIL)) Member List(!$EOF!$, '(End))) Do Forms := Form . Forms;
    Close In!*;
    Return Reverse Forms
End;

Procedure RoundTrip(Forms, Printer, Reader);
Begin Scalar Out!* := Open("round-trip.txt", 'Output);
    MapC(Forms, Printer);
    Close Out!*;
    For Each Both In Pair(Forms, FormsOf("round-trip.txt", Reader)) Do
        If Car Both Neq Cdr Both Then <<Faults := Faults + 1; Print Both>>
End;

% A module is read as it would be built. It has been loaded, so that its patterns can be parsed.
Procedure TakeCommand(Form, ShowsValue);
    If EqCar(Form, 'InParts) Then
        For Each Part In Cdr Form Do
            SysReadFileIn(SysSyntax!*, SysScope!*, SysBesideInput Part, NIL, 'TakeCommand, NIL)
    Else <<Push(Form, Commands); If Form = '(On ModernRlisp) Then Eval Form>>;

Procedure CheckModule Name;
Begin Scalar Commands;
    SysRequire Name;
    SysReadFile(SysModuleSource Name, NIL, 'TakeCommand, NIL);
    CheckForms Unqualified Commands
End;

% A private name could be read back only inside its module.
Procedure Unqualified X;
    If PairP X Then Unqualified Car X . Unqualified Cdr X
    Else If X Memq '(Rlisp!:!:Match Rlisp!:!:Loop) Then X
    Else SysPlainName X;

Procedure CheckForms Forms;
Begin Scalar CurrentScanTable!* := LispScanTable!*;
    For Each Form In Forms Do
        If PairP Form And Car Form Memq '(De Df Dn Dm Ds) Then Procedures := Procedures + 1;
    RoundTrip(Forms, 'RPrint, 'XRead);
    RoundTrip(Forms, 'PrettyPrint, 'Read)
End;

On ModernRlisp;
MapC('(PSL Debug Defstruct Editor Help Image MathLib PrettyPrint RCref RPrint Strings LanguageKit
       ReWrite),
     'CheckModule);

Print List(Procedures > 500, Faults);
End;
