floortrace_library(learning
  SOURCES cleaving_lesson.cpp corpus.cpp identity_lessons.cpp look_dynamics.cpp look_generator.cpp motion_lesson.cpp
          orientation_lesson.cpp splices.cpp trackletnet_lesson.cpp trainer.cpp
  PUBLIC floortrace::methods
  PRIVATE Eigen3::Eigen)
