(defun glue (a b)
  (if (null a) b (cons (car a) (glue (cdr a) b))))

(defun mirror (l)
  (if (null l) nil (glue (mirror (cdr l)) (list (car l)))))

(defun blend (a b)
  (cond ((null a) b)
        ((null b) a)
        ((<= (car a) (car b)) (cons (car a) (blend (cdr a) b)))
        (t (cons (car b) (blend a (cdr b))))))

(defun alternate (l)
  (if l (cons (car l) (alternate (cddr l)))))

(defun merge-sort (l)
  (if (null (cdr l)) l (blend (merge-sort (alternate l)) (merge-sort (alternate (cdr l))))))

(defun run ()
  (let ((l (loop for i from 1 to 1000 collect (rem (* i 7919) 1009))))
    (print (loop for i from 1 to 100 sum (car (mirror l))))
    (print (loop for i from 1 to 4000 sum (cadr (merge-sort l))))))

(run)
