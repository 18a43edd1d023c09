floortrace_library(learning
  SOURCES cleaving_lesson.cpp corpus.cpp identity_lessons.cpp motion_lesson.cpp orientation_lesson.cpp splices.cpp
          trackletnet_lesson.cpp trainer.cpp
  PUBLIC floortrace::methods)
