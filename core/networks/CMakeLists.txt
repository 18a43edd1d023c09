floortrace_library(networks
  SOURCES device.cpp position_network.cpp position_training.cpp
  PUBLIC floortrace::base
  PRIVATE Eigen3::Eigen torch)
