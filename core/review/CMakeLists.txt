floortrace_library(review
  SOURCES box_index.cpp doubts.cpp edits.cpp facts.cpp knots.cpp life.cpp numbers.cpp questions.cpp
    regroup.cpp revision.cpp steps.cpp untangle.cpp
  PUBLIC floortrace::projection floortrace::trajectory)
