% SYSBPSL: today's PSL, the one that REDUCE is built on. rlisp --lang bpsl starts it.
%
% The dialect is a few switches of the kernel, and the functions that this module exports, each of
% which takes the place of the plain name. The library's own code is sealed, so it goes on calling
% the functions of 1983; here those are written Lisp::Name.

On ModernRlisp$
Module SysBpsl$

InParts("sysbpsl/names.red",
        "sysbpsl/words.red",
        "sysbpsl/floats.red",
        "sysbpsl/data.red",
        "sysbpsl/host.red",
        "sysbpsl/flags.red",
        "sysbpsl/session.red")$

End$
