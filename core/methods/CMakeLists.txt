floortrace_library(methods
  SOURCES agglomerate.cpp fused_feature.cpp gates.cpp graph_clustering.cpp learned_cleaving.cpp look_cues.cpp
          motion_cues.cpp network_inputs.cpp siamese.cpp site_looks.cpp tracklet_graph.cpp walker.cpp
  PUBLIC floortrace::identity floortrace::projection
  PRIVATE Eigen3::Eigen)
