# CPack runs this on the gathered files. A package must work with no network.
foreach(name IN LISTS CPACK_FLOORTRACE_MODELS)
  file(GLOB_RECURSE editions "${CPACK_TEMPORARY_DIRECTORY}/${name}*.onnx")
  if(NOT editions)
    message(FATAL_ERROR "The package would lack the makers' ${name}. Run `floortrace models fetch` first.")
  endif()
endforeach()
