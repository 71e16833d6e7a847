% Help, for each kind of topic.
Help Append, Cadr, PrintF;
Help Comp, Out, HistoryCount!*;
Help Sqrt, GSort, Big;
In "studied.red"$
Help Larger, Depth, Walk;
Put('Mine, 'HelpString, "My own text.");
Help Mine, Nonesuch;
End;
