(defun tree (depth)
  (if (eql depth 0) nil (cons (tree (- depth 1)) (tree (- depth 1)))))

(defun nodes (tree)
  (if (null tree) 0 (+ 1 (nodes (car tree)) (nodes (cdr tree)))))

(defun run ()
  (let ((kept (make-array 256 :initial-element nil)) (total 0))
    (dotimes (i 256) (setf (svref kept i) (tree 14)))
    (loop for i from 1 to 1500 do
      (setf (svref kept (rem (* i 37) 256)) (tree 14))
      (loop for j from 1 to 32 do (incf total (nodes (tree 10)))))
    (print (+ total (loop for i from 0 to 255 sum (nodes (svref kept i)))))))

(run)
