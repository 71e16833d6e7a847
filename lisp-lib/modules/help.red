% HELP: Help Name shows the comment at the definition of a function, variable, switch or module.
%
%     Help Append;         a function or a macro
%     Help Comp;           a switch, or a variable with or without its stars
%     Help Useful;         a module, and the names that it defines
%     Help ReWrite::Wrap;  a name of a module, private or not
%     Help Match;          a construct of modern RLISP

On ModernRlisp$
Module SysHelp$

% The tests use the last four.
Publish SysHelp, SysLibraryTopics, SysModuleOfPath, SysModuleSource, SysOpeningComment$

InParts("help/sources.red", "help/index.red", "help/topics.red")$

End$
