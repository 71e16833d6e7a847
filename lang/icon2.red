% Icon Version 2, a dialect that changes some rows of Icon's tables.

Load Icon$

InParts("icon/version2/tokens.red", "icon/version2/syntax.red", "icon/version2/structures.red",
        "icon/version2/library.red")$

ProvideModule 'Icon2$

End;
