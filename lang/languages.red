% The languages that come with the system. Each is loaded when it is first needed.

DefineLanguage('Bpsl, NIL, 'SysBpsl);
DefineLanguage('Icon, "icn", 'Icon);
DefineLanguage('Icon2, NIL, 'Icon2);
DefineLanguage('Seque, "seq", 'Seque);
DefineLanguage('ReWrite, "rw", 'ReWrite);
DefineLanguage('Prolog, "pl", 'Prolog);

Put('Prolog!-State, 'SavedFileKind, '("a saved Prolog state" "rlisp --lang prolog %w"));

ProvideModule 'Languages;

End;
