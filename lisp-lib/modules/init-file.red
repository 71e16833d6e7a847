% INIT-FILE: a program's init file, which is a file of Lisp in the user's home directory.

% The name of the home directory, with a slash at its end.
Procedure User!-HomeDir!-String();
Begin Scalar Home := GetEnv "HOME";
    If Null Home Or Home = "" Then StdError "The environment variable HOME is not set";
    Return If Home[Size Home] Eq Char !/ Then Home Else Concat(Home, "/")
End;

% The name of a program's init file. For "PSL" it is .pslrc in the home directory.
Procedure Init!-File!-String Program;
    BldMsg("%w.%wrc", User!-HomeDir!-String(), SysMapText(Program, 'SysLowerCase));

% Evaluates the forms of a program's init file quietly, if there is such a file.
Procedure Read!-Init!-File Program;
    If FileP Init!-File!-String Program Then <<LapIn Init!-File!-String Program; NIL>>;

ProvideModule 'Init!-File;

End;
