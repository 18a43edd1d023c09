floortrace_library(teaching
  SOURCES examples.cpp head.cpp judging.cpp material.cpp spotter.cpp suggestions.cpp teach.cpp
  PUBLIC floortrace::detection
  PRIVATE floortrace::projection OpenCV::imgproc)
