find_package(cereal REQUIRED)
find_package(Ceres 2.1 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
file(GLOB fetched_openvino ${FLOORTRACE_CACHE}/openvino-*/openvino/cmake)
find_package(OpenVINO REQUIRED COMPONENTS Runtime HINTS ${fetched_openvino})
find_package(pugixml REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets LinguistTools PrintSupport Svg Test)
find_package(QCustomPlotQt6 REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(Threads REQUIRED)
if(FLOORTRACE_TORCH)
  include(${CMAKE_CURRENT_LIST_DIR}/TorchWheel.cmake)
else()
  find_package(Torch REQUIRED)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(CURL REQUIRED IMPORTED_TARGET libcurl)
pkg_check_modules(GEOS REQUIRED IMPORTED_TARGET geos)
pkg_check_modules(HDF5 REQUIRED IMPORTED_TARGET hdf5)
pkg_check_modules(NETTLE REQUIRED IMPORTED_TARGET nettle)
pkg_check_modules(POPPLER REQUIRED IMPORTED_TARGET poppler-cpp)
pkg_check_modules(PROJ REQUIRED IMPORTED_TARGET proj)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(FFMPEG REQUIRED IMPORTED_TARGET libavformat libavcodec libswscale libavutil)

# Debian keeps OpenCV's own CMake files in a package that depends on every module, so the
# few in use are found one by one.
find_path(OPENCV_INCLUDE_DIR opencv2/core.hpp PATH_SUFFIXES opencv4 REQUIRED)
foreach(module IN ITEMS core flann imgproc imgcodecs video calib3d features2d)
  find_library(OPENCV_${module}_LIBRARY opencv_${module} REQUIRED)
  add_library(OpenCV::${module} UNKNOWN IMPORTED)
  set_target_properties(OpenCV::${module} PROPERTIES
    IMPORTED_LOCATION ${OPENCV_${module}_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${OPENCV_INCLUDE_DIR})
endforeach()

# OpenCV and OpenVINO both load libtbb.so.12, and OpenVINO needs its own, newer one. Linking
# it directly makes it the first that the loader meets.
get_target_property(openvino_library openvino::runtime IMPORTED_LOCATION_RELEASE)
cmake_path(GET openvino_library PARENT_PATH openvino_library_dir)
add_library(OpenVINO::tbb INTERFACE IMPORTED)
if(EXISTS ${openvino_library_dir}/libtbb.so.12)
  target_link_libraries(OpenVINO::tbb INTERFACE
    -Wl,--push-state,--no-as-needed ${openvino_library_dir}/libtbb.so.12 -Wl,--pop-state)
endif()
