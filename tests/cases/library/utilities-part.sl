(list 'found 'along 'the 'path)
