% HELP: Help Name shows the comment at the definition of a function, variable, switch or module.
%
%     Help Append;      a function or a macro
%     Help Comp;        a switch, or a variable with or without its stars
%     Help Useful;      a module, and the names that it defines

InParts("help/sources.red",
        "help/topics.red")$

End$
