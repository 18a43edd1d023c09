floortrace_library(review
  SOURCES amendment.cpp doubts.cpp edits.cpp foot_finder.cpp life.cpp numbers.cpp questions.cpp revision.cpp scope.cpp
  PUBLIC floortrace::projection floortrace::trajectory)
