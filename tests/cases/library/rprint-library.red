% Parsing what RPrint prints gives the same form, and so does reading what PrettyPrint prints,
% for every command of every source file of the library and the languages.
On Comp;
Fluid '(Procedures Faults);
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

Procedure CheckFile File;
Begin Scalar Forms := FormsOf(File, 'XRead), CurrentScanTable!* := LispScanTable!*;
    For Each Form In Forms Do
        If PairP Form And Car Form Memq '(De Df Dn Dm Ds) Then Procedures := Procedures + 1;
    RoundTrip(Forms, 'RPrint, 'XRead);
    RoundTrip(Forms, 'PrettyPrint, 'Read)
End;

For Each Path In SysBuiltInSources() Do
    If Sub(Path, Size Path - 3, 3) = ".red" Then CheckFile Concat("$rlisp/", Path);

Print List(Procedures > 500, Faults);
End;
