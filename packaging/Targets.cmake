find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM)
  add_link_options(-fuse-ld=mold)
endif()

function(floortrace_configure target)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wno-missing-field-initializers
    # GCC 12 raises it against sound uses of std::optional.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>
    $<$<BOOL:${FLOORTRACE_WERROR}>:-Werror>)
endfunction()

# floortrace_library(name SOURCES ... [PUBLIC ...] [PRIVATE ...]) makes floortrace::name.
function(floortrace_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  add_library(floortrace_${name} STATIC ${arg_SOURCES})
  add_library(floortrace::${name} ALIAS floortrace_${name})
  floortrace_configure(floortrace_${name})
  target_link_libraries(floortrace_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# floortrace_module(name SOURCES ... LINKS ...) makes what core/base/module.h loads by that name.
function(floortrace_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINKS")
  add_library(floortrace_${name} MODULE ${arg_SOURCES})
  floortrace_configure(floortrace_${name})
  target_link_libraries(floortrace_${name} PRIVATE ${arg_LINKS})
  # A library of another C++ ABI would otherwise link, and fail at the first call. The sanitizers'
  # symbols are the program's.
  if(NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
    target_link_options(floortrace_${name} PRIVATE LINKER:-z,defs)
  endif()
  set_target_properties(floortrace_${name} PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/floortrace)
endfunction()
