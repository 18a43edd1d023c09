floortrace_module(hdf5 SOURCES hdf5_module.cpp LINKS PkgConfig::HDF5)

floortrace_library(formats
  SOURCES box_classes.cpp box_geometry.cpp box_limits.cpp box_reader.cpp box_stride.cpp box_table.cpp
    box_writers.cpp camera_files.cpp cvat.cpp
    cvat_jobs.cpp detections.cpp exports.cpp floor_columns.cpp floor_writers.cpp folder_scores.cpp gallery.cpp hdf5.cpp
    imports.cpp inputs.cpp labels.cpp like_names.cpp
    map_systems.cpp marks.cpp measure_tables.cpp npy.cpp output_files.cpp part_names.cpp parts.cpp
    path_time.cpp pdf.cpp photo_times.cpp plan.cpp points.cpp repeated_hour.cpp
    seqinfo.cpp shapes.cpp table.cpp total_tables.cpp units.cpp zip.cpp
  PUBLIC floortrace::analysis floortrace::evaluation floortrace::scene
  PRIVATE floortrace::projection floortrace::store floortrace::video nlohmann_json::nlohmann_json OpenCV::imgproc PkgConfig::POPPLER
    PkgConfig::PROJ PkgConfig::ZIP pugixml::pugixml)
