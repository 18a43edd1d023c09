cmake_minimum_required(VERSION 3.25)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()
set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, RelWithDebInfo or Debug")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of a release build")

project(Floortrace VERSION 0.1.0 LANGUAGES C CXX)

option(FLOORTRACE_WERROR "Treat compiler warnings as errors" OFF)
option(FLOORTRACE_FUZZ "Link the fuzzer, as tests/fuzz/run does" OFF)
set(FLOORTRACE_TORCH "" CACHE PATH "The torch folder of a PyTorch wheel, in place of the system's LibTorch")

if(NOT "$ENV{FLOORTRACE_CACHE}" STREQUAL "")
  set(user_cache $ENV{FLOORTRACE_CACHE})
elseif(NOT "$ENV{XDG_CACHE_HOME}" STREQUAL "")
  set(user_cache $ENV{XDG_CACHE_HOME}/floortrace)
else()
  set(user_cache $ENV{HOME}/.cache/floortrace)
endif()
set(FLOORTRACE_CACHE ${user_cache} CACHE PATH "Where packaging/bootstrap put OpenVINO, the models and the demo footage")
if(NOT IS_DIRECTORY ${FLOORTRACE_CACHE}/models)
  message(FATAL_ERROR "${FLOORTRACE_CACHE} is not prepared. Run `packaging/bootstrap prepare` first.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
# Reading the libraries' headers is most of the work of compiling and of linting. In batches they
# are read a tenth as often; the price is that a file's private names must be unique in its library.
option(CMAKE_UNITY_BUILD "Compile sources in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)
# The program looks for its data in ../share/floortrace, so the build tree has one too.
set(FLOORTRACE_SHARE ${PROJECT_BINARY_DIR}/share/floortrace)

include(packaging/Dependencies.cmake)
include(packaging/Targets.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(models)
add_subdirectory(resources)

include(packaging/Install.cmake)

include(CTest)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
