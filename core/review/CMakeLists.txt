floortrace_library(review
  SOURCES amendment.cpp clash.cpp commit.cpp suspicions.cpp edits.cpp facts.cpp foot_finder.cpp numbers.cpp
          questions.cpp revision.cpp scope.cpp stretches.cpp uniting.cpp
  PUBLIC floortrace::projection floortrace::trajectory)
