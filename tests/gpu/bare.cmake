# core/networks as the program builds it, over as much of core/base as it uses.
get_filename_component(PROJECT_SOURCE_DIR ../.. ABSOLUTE)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS} -O1")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 5)

find_package(Threads REQUIRED)
include(${PROJECT_SOURCE_DIR}/packaging/TorchWheel.cmake)
include(${PROJECT_SOURCE_DIR}/packaging/Targets.cmake)
# Ahead of the wheel's, which has its own fmt.
include_directories(SYSTEM ${FLOORTRACE_KIT}/include)
add_compile_definitions(FMT_HEADER_ONLY)
add_library(Eigen3::Eigen INTERFACE IMPORTED)

set(base error.cpp files.cpp module.cpp open_file.cpp staging.cpp system.cpp
  unfinished_folder.cpp text.cpp words.cpp worker_pool.cpp)
list(TRANSFORM base PREPEND ${PROJECT_SOURCE_DIR}/core/base/)
floortrace_library(base SOURCES ${base} PUBLIC Threads::Threads ${CMAKE_DL_LIBS})
add_subdirectory(${PROJECT_SOURCE_DIR}/core/networks networks)
