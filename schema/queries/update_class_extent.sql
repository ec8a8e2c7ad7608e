-- Records how far the classes are complete.
UPDATE class_reach SET upto = :upto, classes = :classes;
