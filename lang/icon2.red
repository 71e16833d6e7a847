% Icon Version 2, a dialect that changes some rows of Icon's tables.

On ModernRlisp$
Module Icon2$
Import LanguageKit, Icon$

InParts("icon/version2/tokens.red", "icon/version2/syntax.red", "icon/version2/structures.red",
        "icon/version2/library.red")$

ProvideModule 'Icon2$

End;
