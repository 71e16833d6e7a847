Print 1;
