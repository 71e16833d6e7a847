% RCREF: a cross reference of source files. Between On Cref and Off Cref commands are studied, not
% run, except that macros and declarations take effect. Off Cref prints the listing:
%
%     Out "prog.crf"; On Cref; In "prog.red"$ Off Cref; Shut "prog.crf";

On ModernRlisp$
Module SysCref$

Load GSort;

InParts("rcref/study.red",
        "rcref/listing.red")$

ProvideModule 'RCref$

End$
